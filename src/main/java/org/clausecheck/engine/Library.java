package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Once;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.rulebook.ParsedRules;
import org.clausecheck.rulebook.RuleBook;
import org.clausecheck.rulebook.RuleCompiler;
import org.clausecheck.rulebook.RuleText;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexFile;
import org.clausecheck.tables.Annexes;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.ClauseTable;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.clausecheck.tables.Symbol;
import org.kie.api.KieBase;

/** The rules, the catalogue and the annexes, as one version that never changes. */
public final class Library {
  /** They never change, so one copy serves every library. */
  private static final Supplier<CompletableFuture<KieBase>> SHIPPED_RULES =
      new Once<>(() -> inBackground(RuleBase::shipped));

  private final Catalogue catalogue;
  private final Annexes annexes;
  private final RuleBook book;
  private final CompletableFuture<RuleBase> compiled;
  private final List<ForceLayout> layouts;
  private final Consumer<Symbol> observer;
  private final Map<String, Verifier> verifiers = new ConcurrentHashMap<>();

  public Library(
      Catalogue catalogue,
      Annexes annexes,
      RuleBook book,
      CompletableFuture<RuleBase> compiled,
      List<ForceLayout> layouts) {
    this(catalogue, annexes, book, compiled, layouts, symbol -> {});
  }

  private Library(
      Catalogue catalogue,
      Annexes annexes,
      RuleBook book,
      CompletableFuture<RuleBase> compiled,
      List<ForceLayout> layouts,
      Consumer<Symbol> observer) {
    this.observer = observer;
    this.compiled = compiled;
    this.layouts = layouts;
    this.catalogue = catalogue;
    this.annexes = annexes;
    this.book = book;
  }

  /**
   * Starts to load the shipped rules on another thread, which is the longest part of a short run.
   */
  public static void startLoading() {
    var unused = SHIPPED_RULES.get();
  }

  /** Loads what the jar holds. Drools starts on another thread, while the tables are read. */
  public static Library shipped() {
    return shippedWith(List.of(), List.of());
  }

  /**
   * Loads what the jar holds, and the rule files and clause tables in a folder. All are checked
   * now.
   */
  public static Library shippedWith(Path folder) {
    List<SourceFile> rules = SourceFile.below(folder, ".drl").stream().map(Library::own).toList();
    if (rules.isEmpty()) {
      throw new BadDocument(Place.whole(folder.toString()), "holds no .drl file");
    }
    Library library =
        shippedWith(SourceFile.below(folder, ".yaml").stream().map(Library::own).toList(), rules);
    library.audit();
    return library;
  }

  private static Library shippedWith(List<SourceFile> ownTables, List<SourceFile> ownRules) {
    CompletableFuture<KieBase> shipped = SHIPPED_RULES.get();
    List<KieBase> own = ownRules.stream().map(RuleCompiler::compile).toList();
    return of(
        Stream.concat(Shipped.files("clause-tables/").stream(), ownTables.stream()).toList(),
        Stream.concat(Shipped.files("rules/").stream(), ownRules.stream()).toList(),
        shipped.thenApply(base -> new RuleBase(base, rule -> {}).replaying().with(own)),
        UnaryOperator.identity());
  }

  private static SourceFile own(SourceFile file) {
    return new SourceFile(file.path(), ClauseTable.OWN + file.name(), file.text());
  }

  /**
   * This library with further annexes and force layouts, which win over those it has. They are
   * checked now.
   */
  public Library withAnnexes(List<SourceFile> files) {
    Problems problems = new Problems();
    List<AnnexFile> added = new ArrayList<>();
    List<ForceLayout> known = new ArrayList<>(layouts);
    for (SourceFile file : files) {
      problems.attempt(
          ForceLayout.isLayout(file)
              ? () -> known.addAll(0, ForceLayout.read(file))
              : () -> added.add(new AnnexFile(file)));
    }
    problems.raise();
    Library library =
        new Library(catalogue, annexes.with(added), book, compiled, List.copyOf(known));
    // A shipped annex may extend one that was replaced.
    library.audit(
        added.stream().anyMatch(file -> annexes.has(file.id()))
            ? library.annexes.ids()
            : added.stream().map(AnnexFile::id).toList());
    return library;
  }

  static Library of(
      List<SourceFile> tables,
      List<SourceFile> rules,
      CompletableFuture<RuleBase> compiled,
      UnaryOperator<RuleText.Call> reading) {
    List<SourceFile> yaml = tables.stream().filter(file -> file.name().endsWith(".yaml")).toList();
    List<SourceFile> clauseTables =
        yaml.stream()
            .filter(file -> !file.name().startsWith("annexes/") && !ForceLayout.isLayout(file))
            .toList();
    Catalogue catalogue = new Catalogue(clauseTables);
    Annexes annexes =
        new Annexes(
            catalogue,
            yaml.stream()
                .filter(file -> file.name().startsWith("annexes/"))
                .map(AnnexFile::new)
                .toList());
    return new Library(
        catalogue,
        annexes,
        new RuleBook(catalogue, clauseTables, rules, reading),
        compiled,
        yaml.stream()
            .filter(ForceLayout::isLayout)
            .flatMap(file -> ForceLayout.read(file).stream())
            .toList());
  }

  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work,
        task -> {
          Thread thread = new Thread(task, "clausecheck-rules");
          thread.setDaemon(true);
          thread.start();
        });
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** How analysis programs lay out their force tables. The first that fits a header is taken. */
  public List<ForceLayout> layouts() {
    return layouts;
  }

  public Annexes annexes() {
    return annexes;
  }

  /**
   * A verifier for an annex, with any overrides on top.
   *
   * @param asked where the annex was named
   * @throws BadDocument for an unknown annex or a bad override
   */
  public Verifier verifier(String annexId, Map<String, Node> overrides, Place asked) {
    Annex annex = annexes.get(annexId, asked);
    if (overrides.isEmpty()) {
      return verifiers.computeIfAbsent(annex.id(), id -> new Verifier(this, annex));
    }
    Catalogue edition = catalogue.under(annex.lineage());
    Verifier verifier = new Verifier(this, annex.overriddenBy(overrides, edition));
    Problems problems = new Problems();
    verifier.prepare(
        overrides.keySet().stream()
            .flatMap(name -> edition.typesWith(name).stream())
            .distinct()
            .toList(),
        problems);
    problems.raise();
    return verifier;
  }

  /** Checks the rules, and every annex with every member type. Throws all that is wrong. */
  public void audit() {
    book.audit(rules().revised().ruleNames());
    audit(annexes.ids());
  }

  private void audit(List<String> ids) {
    Problems problems = new Problems();
    ids.forEach(
        id ->
            problems.attempt(
                () ->
                    new Verifier(this, annexes.get(id, Place.whole(id), problems))
                        .audit(problems)));
    problems.raise();
  }

  /**
   * This library, telling of each symbol whose formula is evaluated. It shows what a test reaches.
   */
  Library observedBy(Consumer<Symbol> listener) {
    return new Library(catalogue, annexes, book, compiled, layouts, listener);
  }

  Consumer<Symbol> observer() {
    return observer;
  }

  RuleBook book() {
    return book;
  }

  String fingerprint() {
    return book.fingerprint();
  }

  RuleBase rules() {
    return compiled.join();
  }

  ParsedRules parsedRules(MemberType type) {
    return book.parsedRules(type);
  }
}
