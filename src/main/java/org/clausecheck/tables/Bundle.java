package org.clausecheck.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * The shipped rules and tables in one file, which the build writes with the YAML already parsed.
 * Finding and parsing each of them would take a quarter of a short run.
 */
public final class Bundle {
  private static final int SCALAR = -1;

  private final ByteBuffer bytes;
  private Place place = Place.whole("");

  /** A file, and its YAML if it is that. */
  record Entry(String path, String text, @Nullable Node tree) {}

  private Bundle(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  /** Bundles files under their paths. */
  public static byte[] of(List<SourceFile> files) throws IOException {
    ByteArrayOutputStream bundle = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bundle);
    for (SourceFile file : files) {
      write(file.path(), out);
      write(file.text(), out);
      if (isYaml(file.path())) {
        write(Yaml.read(file.text(), file.path()), out);
      }
    }
    return bundle.toByteArray();
  }

  /** The files of a bundle by their paths, in their order. */
  static Map<String, Entry> read(byte[] bundle) {
    Bundle in = new Bundle(bundle);
    Map<String, Entry> entries = new LinkedHashMap<>();
    while (in.bytes.hasRemaining()) {
      String path = in.text();
      in.place = Place.whole(path);
      entries.put(path, new Entry(path, in.text(), isYaml(path) ? in.node() : null));
    }
    return entries;
  }

  private static boolean isYaml(String path) {
    return path.endsWith(".yaml");
  }

  /** A node is its line, then twice its size, with 1 added for a mapping, then its content. */
  private static void write(Node node, DataOutputStream out) throws IOException {
    write(node.place().within(), out);
    if (node instanceof Node.Mapping mapping) {
      out.writeInt(2 * mapping.entries().size() + 1);
      for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
        write(entry.getKey(), out);
        write(entry.getValue(), out);
      }
    } else if (node instanceof Node.Sequence) {
      out.writeInt(2 * node.items().size());
      for (Node item : node.items()) {
        write(item, out);
      }
    } else {
      out.writeInt(SCALAR);
      write(node.text(), out);
    }
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] encoded = text.getBytes(UTF_8);
    out.writeInt(encoded.length);
    out.write(encoded);
  }

  private Node node() {
    String line = text();
    place = line.equals(place.within()) ? place : new Place(place.file(), line);
    Place at = place;
    int size = bytes.getInt();
    if (size == SCALAR) {
      return new Node.Scalar(text(), at);
    } else if (size % 2 == 0) {
      List<Node> items = new ArrayList<>();
      for (int i = 0; i < size / 2; i++) {
        items.add(node());
      }
      return new Node.Sequence(items, at);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    for (int i = 0; i < size / 2; i++) {
      entries.put(text(), node());
    }
    return new Node.Mapping(entries, at);
  }

  private String text() {
    byte[] encoded = new byte[bytes.getInt()];
    bytes.get(encoded);
    return new String(encoded, UTF_8);
  }
}
