package org.clausecheck.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML, with anchors and merge keys. It works on the parser's events, so no tag ever builds
 * an object and a limit stops the reading before the memory is spent.
 */
public final class Yaml {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private final ParserImpl events;
  private final Tree tree;
  private final Map<String, Node> anchors = new HashMap<>();
  private int aliases;

  private Yaml(String text, String file) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.DOCUMENT_BYTES);
    // Text that was copied from a web page has no-break spaces where YAML wants plain ones.
    this.events = new ParserImpl(new StreamReader(text.replace('\u00a0', ' ')), options);
    this.tree = new Tree(file);
  }

  /** Reads the one document of a file. */
  public static Node read(String text, String file) {
    refuseLongLines(text, file);
    try {
      return new Yaml(text, file).document(file);
    } catch (MarkedYAMLException broken) {
      Mark at = broken.getProblemMark();
      Place place =
          at == null
              ? Place.whole(file)
              : new Place(file, "line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1));
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE, place, "not valid YAML: " + broken.getProblem());
    } catch (YAMLException | NumberFormatException broken) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          Place.whole(file),
          "not valid YAML: " + broken.getMessage());
    }
  }

  /** SnakeYAML's time grows with the square of a token's length. */
  private static void refuseLongLines(String text, String file) {
    int line = 1;
    for (int at = 0, start = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        line += text.charAt(at) == '\n' ? 1 : 0;
        start = at + 1;
      } else if (at - start >= Limits.LINE_BYTES) {
        throw Limits.exceeded(
            Place.line(file, line), Limits.LINE_BYTES, "characters in a line of YAML");
      }
    }
  }

  private Node document(String file) {
    events.getEvent();
    Node root = new Node.Scalar("", Place.whole(file));
    while (events.getEvent().is(Event.ID.DocumentStart)) {
      Node next = node(0);
      if (!next.isBlank()) {
        if (!root.isBlank()) {
          throw new BadDocument(
              BadDocument.Cause.UNREADABLE,
              next.place(),
              "a second YAML document starts here; a file holds one");
        }
        root = next;
      }
      events.getEvent();
    }
    return root;
  }

  private Node node(int depth) {
    NodeEvent event = (NodeEvent) events.getEvent();
    int line = event.getStartMark().getLine() + 1;
    Place place = tree.enter(line, depth);
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), place, line, depth);
    }
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node =
          Tree.scalar(
              scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue(),
              place);
    } else if (event.is(Event.ID.SequenceStart)) {
      List<Node> items = new ArrayList<>();
      while (!ends(Event.ID.SequenceEnd)) {
        items.add(node(depth + 1));
      }
      node = new Node.Sequence(items, place);
    } else {
      node = mapping(place, depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), node);
    }
    return node;
  }

  private Node mapping(Place place, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    while (!ends(Event.ID.MappingEnd)) {
      String key =
          ((NodeEvent) events.peekEvent()).getAnchor() == null && events.checkEvent(Event.ID.Scalar)
              ? ((ScalarEvent) events.getEvent()).getValue()
              : node(depth + 1).text();
      Tree.put(entries, key, node(depth + 1));
    }
    Node merged = entries.remove("<<");
    if (merged != null) {
      for (Node base : merged instanceof Node.Sequence bases ? bases.items() : List.of(merged)) {
        base.mapping().entries().forEach(entries::putIfAbsent);
      }
    }
    return new Node.Mapping(entries, place);
  }

  private boolean ends(Event.ID end) {
    boolean ends = events.checkEvent(end);
    if (ends) {
      events.getEvent();
    }
    return ends;
  }

  private Node alias(String anchor, Place place, int line, int depth) {
    Node target = anchors.get(anchor);
    if (target == null) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          place,
          "the alias " + Words.quote(anchor) + " has no anchor before it");
    }
    if (!(target instanceof Node.Scalar) && ++aliases > Limits.ALIASES) {
      throw Limits.exceeded(place, Limits.ALIASES, "YAML aliases");
    }
    countInside(target, line, depth + 1);
    return target;
  }

  /** An alias costs what it stands for, so aliases of aliases cannot multiply the work. */
  private void countInside(Node node, int line, int depth) {
    Collection<Node> inside =
        node instanceof Node.Mapping mapping
            ? mapping.entries().values()
            : node instanceof Node.Sequence ? node.items() : List.of();
    for (Node child : inside) {
      tree.enter(line, depth);
      countInside(child, line, depth + 1);
    }
  }
}
