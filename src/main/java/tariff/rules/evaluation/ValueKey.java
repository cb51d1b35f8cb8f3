package tariff.rules.evaluation;

import tariff.rules.ast.Member;

/** Identifies a value by its member and its name, such as the area MAAC and {@code net_cone}. */
public record ValueKey(Member member, String name) {}
