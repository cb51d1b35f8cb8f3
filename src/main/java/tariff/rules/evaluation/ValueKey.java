package tariff.rules.evaluation;

import tariff.rules.ast.Member;

/** One member's value of one name. */
public record ValueKey(Member member, String name) {}
