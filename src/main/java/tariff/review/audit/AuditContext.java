package tariff.review.audit;

import java.util.List;
import tariff.rules.ast.Provision;

/**
 * The text and the rules against which one provision is compared.
 *
 * @param ranked the provisions of all files, from the lowest precedence to the highest
 */
record AuditContext(
    Prose prose, YearOutline outline, List<Provision> ranked, Vocabulary vocabulary) {}
