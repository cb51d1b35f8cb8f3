/** Results to documents, and documents to the formats that users ask for. */
@NullMarked
package tariff.report;

import org.jspecify.annotations.NullMarked;
