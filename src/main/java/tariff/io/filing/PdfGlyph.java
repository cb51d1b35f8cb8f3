package tariff.io.filing;

import java.awt.geom.Point2D;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;

/**
 * Where a character stands on a PDF page, in the coordinates that lines are drawn in.
 *
 * @param origin the middle of its baseline
 * @param angle the direction of its baseline, in radians
 * @param size its font size
 */
record PdfGlyph(Point2D origin, double angle, double size) {
  static PdfGlyph of(TextPosition position, PDRectangle cropBox) {
    // The text stripper measures from the corner of the crop box.
    Matrix matrix = position.getTextMatrix();
    double angle = Math.atan2(matrix.getShearY(), matrix.getScaleX());
    double halfWidth = position.getWidthDirAdj() / 2;
    return new PdfGlyph(
        new Point2D.Double(
            cropBox.getLowerLeftX() + matrix.getTranslateX() + halfWidth * Math.cos(angle),
            cropBox.getLowerLeftY() + matrix.getTranslateY() + halfWidth * Math.sin(angle)),
        angle,
        Math.abs(matrix.getScaleY() * Math.cos(angle) - matrix.getShearX() * Math.sin(angle)));
  }

  /** Returns a point's distance along and above the baseline, in multiples of the font size. */
  Point2D relative(Point2D point) {
    double x = (point.getX() - origin.getX()) / size;
    double y = (point.getY() - origin.getY()) / size;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Point2D.Double(x * cos + y * sin, y * cos - x * sin);
  }

  /** Returns the middle of the character, which is about a third of the font size high. */
  Point2D middle() {
    return new Point2D.Double(
        origin.getX() - Math.sin(angle) * size / 3, origin.getY() + Math.cos(angle) * size / 3);
  }

  /** Returns whether this is a superscript to a character of the same line. */
  boolean isRaisedAbove(PdfGlyph other) {
    double height = other.relative(origin).getY();
    return size < 0.9 * other.size && height > 0.15 && height < 0.7;
  }
}
