package tariff.evaluation;

import tariff.language.Member;

/** One member's value of one name. */
public record Slot(Member member, String name) {}
