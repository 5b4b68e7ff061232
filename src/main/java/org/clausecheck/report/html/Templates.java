package org.clausecheck.report.html;

import io.quarkus.qute.Engine;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.Variant;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.function.Function;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Expr;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.Markup;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.Symbol;

/**
 * The Qute templates in the folder templates. Every value that they print is escaped, unless it is
 * {@link Markup}. Their line breaks and indents are only for the eye: {@code {n}} prints a line
 * break. What is set on paper must be well-formed XML.
 */
final class Templates {
  private static final double BAR_AT_LIMIT = 60;
  private static final double BAR_WIDTH = 84;
  static final Templates SCREEN = new Templates(false, MathMl::symbol, MathMl::formula);
  static final Templates PAPER = new Templates(true, InlineMath::symbol, InlineMath::formula);

  private final boolean paper;
  private final Engine engine;

  private record Location(String name) implements TemplateLocator.TemplateLocation {
    @Override
    public Reader read() {
      return new StringReader(Shipped.text("templates/" + name + ".html").replaceAll("\\R *", ""));
    }

    @Override
    public Optional<Variant> getVariant() {
      return Optional.empty();
    }
  }

  private Templates(
      boolean paper, Function<String, Markup> symbols, Function<Expr, Markup> formulas) {
    this.paper = paper;
    this.engine =
        Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addValueResolver(property(Enum.class, "spelling", Words::spelling))
            .addValueResolver(property(Enum.class, "words", Phrases::words))
            .addValueResolver(property(String.class, "raised", Phrases::raised))
            .addValueResolver(
                property(Symbol.class, "math", symbol -> symbols.apply(symbol.name())))
            .addValueResolver(property(Expr.class, "math", formulas::apply))
            .addValueResolver(
                property(
                    CheckView.class,
                    "bar",
                    view ->
                        Math.round(Math.min(view.check().severity() * BAR_AT_LIMIT, BAR_WIDTH))))
            .addResultMapper(
                (value, expression) ->
                    value instanceof Markup
                        ? value.toString()
                        : Markup.escape(String.valueOf(value)))
            .addLocator(name -> Optional.of(new Location(name)))
            .build();
  }

  boolean isPaper() {
    return paper;
  }

  TemplateInstance named(String name) {
    return engine.getTemplate(name).data("n", Markup.of("\n")).data("paper", paper);
  }

  private static <T> ValueResolver property(Class<T> type, String name, Function<T, Object> value) {
    return ValueResolver.builder()
        .applyToBaseClass(type)
        .applyToName(name)
        .resolveSync(context -> value.apply(type.cast(context.getBase())))
        .build();
  }
}
