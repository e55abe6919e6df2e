package giveway.dsl.ide.map;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** A text with its map, at 10 pixels a metre round the origin, where drags round to 0.5 m. */
final class Desk implements GestureQueue.Target {
  static final String CAR =
      "scenario Test\nmodel Car { shape rectangle 4 m by 2 m speed 10 m/s acceleration 2 m/s^2 braking 4 m/s^2 }\n";

  final List<String> questions = new ArrayList<>();
  final List<String> refusals = new ArrayList<>();
  final List<Range> clicks = new ArrayList<>();
  final List<List<Edit>> applied = new ArrayList<>();
  final GestureQueue queue = new GestureQueue(this);
  final MapPointer pointer;
  private final FileContext context;
  String text;
  Function<Change, List<Edit>> answer = change -> List.of();

  Desk(String text) {
    this(text, FileContext.NONE);
  }

  Desk(String text, FileContext context) {
    this.text = text;
    this.context = context;
    Viewport viewport = new Viewport(new Point(0, 0), 10, 1200, 1200);
    Scene blank = new Scene(MapContent.NONE, MapFindings.NONE, viewport, OptionalInt.empty());
    pointer = new MapPointer(blank, queue::add, clicks::add);
    analyse();
  }

  Compilation compilation() {
    return WayServices.get().compile(text, context);
  }

  /** Brings the map up to date with the text, with the caret at its start. */
  Desk analyse() {
    return caretAt(0);
  }

  Desk caretAt(int offset) {
    Compilation compilation = compilation();
    MapContent content = MapContent.of(text, compilation, context);
    pointer.show(pointer.scene().with(content).with(MapFindings.at(content, compilation, offset)));
    queue.show(content);
    return this;
  }

  Desk use(Tool tool) {
    pointer.use(tool);
    return this;
  }

  MapPointer.At at(double x, double y) {
    return new MapPointer.At(pointer.scene().viewport().pixel(new Point(x, y)), false, false);
  }

  Desk drag(double fromX, double fromY, double toX, double toY) {
    return drag(at(fromX, fromY), at(toX, toY));
  }

  Desk drag(MapPointer.At from, MapPointer.At to) {
    pointer.press(from, false);
    pointer.moveTo(to);
    pointer.release(to);
    return this;
  }

  Desk click(double x, double y) {
    return drag(x, y, x, y);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public List<Edit> ask(Change change) {
    questions.add(change.question());
    return answer.apply(change);
  }

  @Override
  public void apply(String basis, List<Edit> edits) {
    assertThat(basis).isEqualTo(text);
    applied.add(edits);
    text = Edit.apply(edits.stream().filter(edit -> edit.range().isLocal()).toList(), text);
  }

  @Override
  public void refuse(String why) {
    refusals.add(why);
  }
}
