package nl.looptijd.server.console.work;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nl.looptijd.server.console.forms.Explanations;
import nl.looptijd.server.console.forms.Forms;
import nl.looptijd.server.console.parts.Badge;
import nl.looptijd.server.console.parts.Group;
import nl.looptijd.server.console.parts.Part;
import nl.looptijd.server.console.parts.Text;
import nl.looptijd.server.console.parts.Tone;
import nl.looptijd.server.console.shell.Visit;
import nl.looptijd.server.console.words.Words;
import nl.looptijd.store.worklist.WorkItem;

/** Work items, each with what to do about it. */
public final class WorkTable {
  private WorkTable() {}

  public static Part of(Visit visit, List<WorkItem> items, Forms forms) {
    Words words = visit.words();
    return visit
        .table(items)
        .narrow("column.due", item -> due(visit, item.dueOn()))
        .column(
            "column.what",
            item ->
                Group.lines(
                    List.of(
                        new Text(
                            words.code("work.kind", item.kind()),
                            words.first("work.advice." + item.kind()).orElse(null)),
                        Explanations.detail(item.detail(), words))))
        .narrow("column.contract", item -> Optional.ofNullable(item.contractId()).map(visit::link))
        .actions(item -> forms.links(visit, item.id(), "finishWork"))
        .orSay("work.none");
  }

  private static Part due(Visit visit, LocalDate day) {
    List<Part> lines = new ArrayList<>(List.of(new Text(visit.words().day(day))));
    if (day.isBefore(visit.today())) {
      lines.add(new Badge(visit.say("work.late"), Tone.BAD));
    } else if (day.equals(visit.today())) {
      lines.add(new Badge(visit.say("work.today"), Tone.WARNING));
    }
    return Group.lines(lines);
  }
}
