package giveway.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.dsl.Encodings;
import giveway.dsl.syntax.TextLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Has Eclipse read a scenario in the encoding that the command line would. */
public final class EncodingDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readNBytes(TextLimits.LARGEST);
      Charset found = Encodings.of(bytes, true);
      Optional<byte[]> mark =
          Stream.of(
                  IContentDescription.BOM_UTF_8,
                  IContentDescription.BOM_UTF_16BE,
                  IContentDescription.BOM_UTF_16LE)
              .filter(
                  each ->
                      bytes.length >= each.length
                          && Arrays.equals(each, Arrays.copyOf(bytes, each.length)))
              .findFirst();
      if (mark.isPresent()) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
      } else if (!found.equals(UTF_8)) {
        description.setProperty(IContentDescription.CHARSET, found.name());
      }
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
  }
}
