package nl.looptijd.server.console.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import nl.looptijd.billing.account.InterestRates;
import nl.looptijd.billing.store.InterestRateTable;
import nl.looptijd.contract.fees.RateCard;
import nl.looptijd.contract.terms.TermsCatalog;
import nl.looptijd.pricing.rates.RateCards;
import nl.looptijd.pricing.reference.CalorificValue;
import nl.looptijd.pricing.reference.DatedFactor;
import nl.looptijd.pricing.reference.GridTariff;
import nl.looptijd.pricing.reference.ReferenceData;
import nl.looptijd.pricing.reference.TaxTable;
import nl.looptijd.pricing.reference.TaxYear;
import nl.looptijd.server.console.forms.Forms;
import nl.looptijd.server.console.parts.Card;
import nl.looptijd.server.console.parts.Disclosure;
import nl.looptijd.server.console.parts.Group;
import nl.looptijd.server.console.parts.Paragraph;
import nl.looptijd.server.console.parts.Part;
import nl.looptijd.server.console.parts.Table;
import nl.looptijd.server.console.parts.Tabs;
import nl.looptijd.server.console.shell.Area;
import nl.looptijd.server.console.shell.Screen;
import nl.looptijd.server.console.shell.Visit;
import nl.looptijd.server.console.words.Words;
import nl.looptijd.server.web.Allowed;
import nl.looptijd.server.web.Role;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The rate cards, and the dated figures that the state and the grid set. */
@Controller
@Allowed({Role.AGENT, Role.PRICING})
class RatePages {
  static final String REFERENCE = "/rates/reference";

  private static final int RECENT_FIGURES = 8;

  private final RateCards cards;
  private final ReferenceData reference;
  private final InterestRateTable interest;
  private final TermsCatalog catalog;
  private final Forms forms;

  RatePages(
      RateCards cards,
      ReferenceData reference,
      InterestRateTable interest,
      TermsCatalog catalog,
      Forms forms) {
    this.cards = cards;
    this.reference = reference;
    this.interest = interest;
    this.catalog = catalog;
    this.forms = forms;
  }

  @GetMapping("/rates")
  Screen rateCards(Visit visit) {
    return screen(visit, true)
        .add(
            new Group(
                "pairs",
                catalog.products().stream()
                    .sorted(
                        Comparator.comparing(
                            product -> catalog.versionsOf(product).get(0).commodity()))
                    .map(product -> ofProduct(visit, product))
                    .toList()));
  }

  @GetMapping(REFERENCE)
  Screen referenceData(Visit visit) {
    Words words = visit.words();
    return screen(visit, false)
        .add(
            card(
                visit,
                "reference.tax",
                "putTaxTable",
                reference.taxTables(),
                table ->
                    table
                        .narrow("field.year", TaxYear::year)
                        .column("field.power", year -> brackets(words, year.power()))
                        .column("field.gas", year -> brackets(words, year.gas()))
                        .figures("field.reduction", TaxYear::reduction)))
        .add(
            Group.columns(
                List.of(
                    card(
                        visit,
                        "reference.vat",
                        "addVat",
                        reference.vatRates(),
                        table ->
                            table
                                .column("field.validFrom", DatedFactor.Vat::validFrom)
                                .figures(
                                    "field.percent", vat -> vat.rate().value().movePointRight(2))),
                    card(
                        visit,
                        "reference.interest",
                        "addInterest",
                        interest.all().versions(),
                        table ->
                            table
                                .column("field.validFrom", InterestRates.Version::validFrom)
                                .figures("field.percent", InterestRates.Version::percent)),
                    card(
                        visit,
                        "reference.temperature",
                        "addTemperature",
                        reference.temperatureFactors(),
                        table ->
                            table
                                .column("field.validFrom", DatedFactor.Temperature::validFrom)
                                .figures("field.factor", DatedFactor.Temperature::factor)))))
        .add(
            new Group(
                "pairs",
                List.of(
                    card(
                        visit,
                        "reference.grid",
                        "addGridTariff",
                        reference.gridTariffs(),
                        table ->
                            table
                                .column("field.gridOperator", GridTariff::gridOperator)
                                .column("field.capacity", GridTariff::capacity)
                                .narrow("field.validFrom", GridTariff::validFrom)
                                .figures("price.daily", GridTariff::feePerDay)),
                    card(
                        visit,
                        "reference.calorific",
                        "addCalorific",
                        reference.calorificValues(),
                        table ->
                            table
                                .column("field.gridArea", CalorificValue::gridArea)
                                .column("field.month", CalorificValue::month)
                                .figures(
                                    "field.megajoulesPerM3", CalorificValue::megajoulesPerM3)))));
  }

  private Card ofProduct(Visit visit, String product) {
    Words words = visit.words();
    List<RateCards.Entry> all = cards.of(product);
    List<RateCard> held = cards.on(product, visit.today());
    List<RateCards.Entry> current =
        all.stream()
            .filter(
                card ->
                    !card.validFrom().isBefore(visit.today())
                        || held.contains(
                            new RateCard(
                                product, card.validFrom(), card.termMonths(), card.fees())))
            .toList();
    List<RateCards.Entry> earlier = all.stream().filter(card -> !current.contains(card)).toList();
    List<Part> parts = new ArrayList<>(current.stream().map(card -> fees(visit, card)).toList());
    if (current.isEmpty()) {
      parts.add(Paragraph.note(visit.say("rates.none")));
    }
    if (!earlier.isEmpty()) {
      parts.add(
          new Disclosure(
              visit.say("rates.earlier", earlier.size()),
              false,
              earlier.stream().map(card -> fees(visit, card)).toList()));
    }
    return Card.of(words.product(product), parts).with(forms.links(visit, product, "addRateCard"));
  }

  private static Part fees(Visit visit, RateCards.Entry card) {
    Words words = visit.words();
    String term =
        card.termMonths() == null ? "" : " · " + words.say("rates.months", card.termMonths());
    return visit
        .table(card.fees().components())
        .titled(
            words.say("rates.from", words.day(card.validFrom()), card.addedBy()) + term,
            "",
            words::written)
        .figures("column.amount", part -> words.fee(card.fees(), part).replace(", €", "\n€"));
  }

  private <T> Card card(
      Visit visit,
      String title,
      String form,
      List<T> oldestFirst,
      UnaryOperator<Table<T>> columns) {
    List<T> items = new ArrayList<>(oldestFirst);
    Collections.reverse(items);
    return Card.of(
            visit.say(title),
            Disclosure.after(
                RECENT_FIGURES, items, visit.words(), some -> columns.apply(visit.table(some))))
        .with(forms.links(visit, "", form));
  }

  private static String brackets(Words words, List<TaxTable.Bracket> brackets) {
    return brackets.stream().map(words::written).collect(Collectors.joining("\n"));
  }

  private static Screen screen(Visit visit, boolean rateCards) {
    return visit
        .screen("rates.title")
        .in(Area.RATES)
        .lead(visit.say("rates.lead"))
        .add(
            new Tabs(
                visit.say("rates.title"),
                List.of(
                    visit.link("rates.cards", Area.RATES.href()).currentIf(rateCards),
                    visit.link("rates.reference", REFERENCE).currentIf(!rateCards))));
  }
}
