package tariff.io.filing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceColorSpace;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLine;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationStrikeout;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationTextMarkup;
import org.jspecify.annotations.Nullable;

/** Collects what is drawn on a PDF page, to tell which characters a line runs through. */
final class PdfDrawings extends PDFGraphicsStreamEngine {
  // These are in multiples of the font size. An underline is at or below the baseline, and a
  // table's border is below it or above the capitals.
  private static final double MIN_STRIKE_HEIGHT = 0.12;
  private static final double MAX_STRIKE_HEIGHT = 0.6;
  private static final double MAX_STRIKE_THICKNESS = 0.3;

  private static final double MAX_STRIKE_SLOPE = 0.5;
  private static final int CORNERS = 4;
  private static final int CMYK_COMPONENTS = 4;

  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Rectangle2D> struckAreas = new ArrayList<>();
  private final List<List<Point2D>> subpaths = new ArrayList<>();
  private Point2D current = new Point2D.Double();
  private double pictureArea;

  private record Stroke(Point2D from, Point2D to, double thickness) {
    boolean strikes(PdfGlyph glyph) {
      Point2D start = glyph.relative(from);
      Point2D end = glyph.relative(to);
      double slope = (end.getY() - start.getY()) / (end.getX() - start.getX());
      double height = start.getY() - slope * start.getX();
      return start.getX() * end.getX() <= 0
          && Math.abs(slope) <= MAX_STRIKE_SLOPE
          && height >= MIN_STRIKE_HEIGHT
          && height <= MAX_STRIKE_HEIGHT
          && thickness <= MAX_STRIKE_THICKNESS * glyph.size();
    }
  }

  private PdfDrawings(PDPage page) {
    super(page);
  }

  static PdfDrawings of(PDPage page) throws IOException {
    PdfDrawings drawings = new PdfDrawings(page);
    drawings.processPage(page);
    for (PDAnnotation annotation : page.getAnnotations()) {
      if (!annotation.isHidden()) {
        drawings.addAnnotation(annotation);
      }
    }
    return drawings;
  }

  boolean strikes(PdfGlyph glyph) {
    return strokes.stream().anyMatch(stroke -> stroke.strikes(glyph))
        || struckAreas.stream().anyMatch(area -> area.contains(glyph.middle()));
  }

  /** Returns whether pictures cover most of the page, as they do in a scan. */
  boolean isScan() {
    PDRectangle page = getPage().getCropBox();
    return pictureArea > page.getWidth() * page.getHeight() / 2;
  }

  private void addAnnotation(PDAnnotation annotation) throws IOException {
    if (annotation instanceof PDAnnotationStrikeout strikeout) {
      List<Point2D> corners = points(strikeout.getQuadPoints());
      for (int i = 0; i + CORNERS <= corners.size(); i += CORNERS) {
        struckAreas.add(bounds(corners.subList(i, i + CORNERS)));
      }
      if (corners.isEmpty() && annotation.getRectangle() != null) {
        struckAreas.add(annotation.getRectangle().toGeneralPath().getBounds2D());
      }
    } else if (annotation instanceof PDAnnotationLine line) {
      addStrokes(points(line.getLine()), 0);
    } else if (annotation instanceof PDAnnotationInk ink) {
      for (float[] path : ink.getInkList()) {
        addStrokes(points(path), 0);
      }
    } else if (!(annotation instanceof PDAnnotationTextMarkup)) {
      showAnnotation(annotation);
    }
  }

  private static List<Point2D> points(float @Nullable [] coordinates) {
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; coordinates != null && i + 1 < coordinates.length; i += 2) {
      points.add(new Point2D.Double(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  private static Rectangle2D bounds(List<Point2D> points) {
    Rectangle2D box = new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
    points.forEach(box::add);
    return box;
  }

  private void addStrokes(List<Point2D> points, double thickness) {
    for (int i = 1; i < points.size(); i++) {
      strokes.add(new Stroke(points.get(i - 1), points.get(i), thickness));
    }
  }

  /** Adds a filled shape as a line along its longer side. */
  private void addBar(Rectangle2D box) {
    double halfWidth = box.getWidth() >= box.getHeight() ? box.getWidth() / 2 : 0;
    double halfHeight = box.getWidth() >= box.getHeight() ? 0 : box.getHeight() / 2;
    strokes.add(
        new Stroke(
            new Point2D.Double(box.getCenterX() - halfWidth, box.getCenterY() - halfHeight),
            new Point2D.Double(box.getCenterX() + halfWidth, box.getCenterY() + halfHeight),
            Math.min(box.getWidth(), box.getHeight())));
  }

  /** Returns whether paint shows on white paper. */
  private static boolean shows(PDColor color, double opacity) {
    float white = color.getComponents().length == CMYK_COMPONENTS ? 0 : 1;
    boolean isWhite = color.getColorSpace() instanceof PDDeviceColorSpace;
    for (float component : color.getComponents()) {
      isWhite &= component == white;
    }
    return opacity > 0 && !isWhite;
  }

  @Override
  public void strokePath() {
    PDGraphicsState state = getGraphicsState();
    if (shows(state.getStrokingColor(), state.getAlphaConstant())) {
      subpaths.forEach(points -> addStrokes(points, transformWidth(state.getLineWidth())));
    }
    endPath();
  }

  @Override
  public void fillPath(int windingRule) {
    addFills();
    endPath();
  }

  @Override
  public void fillAndStrokePath(int windingRule) {
    addFills();
    strokePath();
  }

  private void addFills() {
    PDGraphicsState state = getGraphicsState();
    if (shows(state.getNonStrokingColor(), state.getNonStrokeAlphaConstant())) {
      subpaths.forEach(points -> addBar(bounds(points)));
    }
  }

  @Override
  public void drawImage(PDImage image) {
    // Some printer drivers draw a line as a stretched picture.
    Rectangle2D box =
        bounds(
            List.of(
                transformedPoint(0, 0),
                transformedPoint(0, 1),
                transformedPoint(1, 0),
                transformedPoint(1, 1)));
    addBar(box);
    pictureArea += box.getWidth() * box.getHeight();
  }

  @Override
  public void appendRectangle(Point2D p0, Point2D p1, Point2D p2, Point2D p3) {
    subpaths.add(new ArrayList<>(List.of(p0, p1, p2, p3, p0)));
    current = p0;
  }

  @Override
  public void moveTo(float x, float y) {
    subpaths.add(new ArrayList<>());
    lineTo(x, y);
  }

  @Override
  public void lineTo(float x, float y) {
    current = new Point2D.Double(x, y);
    if (!subpaths.isEmpty()) {
      subpaths.get(subpaths.size() - 1).add(current);
    }
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    lineTo(x1, y1);
    lineTo(x2, y2);
    lineTo(x3, y3);
  }

  @Override
  public Point2D getCurrentPoint() {
    return current;
  }

  @Override
  public void closePath() {
    if (!subpaths.isEmpty()) {
      Point2D start = subpaths.get(subpaths.size() - 1).get(0);
      lineTo((float) start.getX(), (float) start.getY());
    }
  }

  @Override
  public void endPath() {
    subpaths.clear();
  }

  @Override
  public void clip(int windingRule) {}

  @Override
  public void shadingFill(COSName shadingName) {}
}
