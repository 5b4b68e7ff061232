package org.clausecheck.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes into text. A byte-order mark, or the zero bytes of UTF-16, settles the
 * encoding; so does UTF-8, even with a stray byte. Anything else is a Windows code page.
 */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CENTRAL = Charset.forName("windows-1250");

  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  private Encodings() {}

  /**
   * An encoding, and whether the file itself shows it.
   *
   * @param certain false for a code page that was judged from the letters in the file
   */
  public record Detected(Charset charset, boolean certain) {}

  /** The whole file as text, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    try {
      return decode(bytes, detect(new ByteArrayInputStream(bytes)).charset());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The whole file as text in a known encoding, without a byte-order mark. */
  public static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Reads a stream, to its end if need be, to tell its encoding. */
  public static Detected detect(InputStream stream) throws IOException {
    byte[] block = new byte[1 << 13];
    int length = stream.readNBytes(block, 0, block.length);
    Charset marked = length < 2 ? null : marked(block, length);
    if (marked != null) {
      return new Detected(marked, true);
    }
    var decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    ByteBuffer pending = ByteBuffer.allocate(block.length + 4);
    CharBuffer text = CharBuffer.allocate(pending.capacity());
    long sound = 0;
    long stray = 0;
    int run = 0;
    Charset legacy = WESTERN;
    for (; length > 0; length = stream.readNBytes(block, 0, block.length)) {
      decoder.decode(pending.put(block, 0, length).flip(), text.clear(), false);
      pending.compact();
      for (int i = 0; i < text.position(); i++) {
        stray += text.get(i) == '\uFFFD' ? 1 : 0;
        sound += text.get(i) > 0x7f && text.get(i) != '\uFFFD' ? 1 : 0;
      }
      for (int i = 0; i < length && stray > 0 && !legacy.equals(CYRILLIC); i++) {
        // Only Cyrillic has whole words of letters from the top of the code page.
        run = (block[i] & 0xff) >= 0xc0 ? run + 1 : 0;
        legacy = run > 3 ? CYRILLIC : isCentral(block[i] & 0xff) ? CENTRAL : legacy;
      }
    }
    stray += pending.position();
    return new Detected(stray == 0 || sound > stray ? UTF_8 : legacy, stray == 0);
  }

  private static @Nullable Charset marked(byte[] start, int length) {
    int mark = (start[0] & 0xff) << 8 | (start[1] & 0xff);
    if (length >= 4 && mark == 0xfffe && start[2] == 0 && start[3] == 0) {
      return Charset.forName("UTF-32LE");
    } else if (mark == 0) {
      return Charset.forName("UTF-32BE");
    } else if (mark == 0xfffe || start[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return mark == 0xfeff || start[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  /** Č, č, Ć, ć, Đ, đ, Š, š, Ž, ž and the Polish and Czech letters that Western text lacks. */
  private static boolean isCentral(int code) {
    return switch (code) {
      case 0xc8,
          0xe8,
          0xc6,
          0xe6,
          0xd0,
          0xf0,
          0x8a,
          0x9a,
          0x8e,
          0x9e,
          0x8d,
          0x8f,
          0x9d,
          0xa5,
          0xb9 ->
          true;
      default -> false;
    };
  }
}
