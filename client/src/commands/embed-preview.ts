// The last step of "Embed Folder…": what would go in and what would not, before anything is written.
import { type QuickPickItem, QuickPickItemKind, window } from "vscode";
import type { EmbedNotice, EmbedPreview } from "../../../server/src/protocol";
import { withoutIcons } from "./embed-questions";

export interface Answer {
  readonly record: boolean;
}

type Item = QuickPickItem & { readonly answer?: Answer };

function section(title: string, icon: string, notices: readonly EmbedNotice[]): Item[] {
  if (notices.length === 0) return [];
  return [
    { label: `${title}: ${notices.length.toLocaleString("en")}`, kind: QuickPickItemKind.Separator },
    ...notices.map(({ path, what, advice }) => ({
      label: `$(${icon}) ${withoutIcons(path)}`,
      description: what,
      detail: withoutIcons(advice),
    })),
  ];
}

function choicesOf({ notRecordable }: EmbedPreview): Item[] {
  const once = { label: "$(package) Embed", answer: { record: false } };
  if (notRecordable !== undefined) return [{ ...once, detail: withoutIcons(notRecordable) }];
  const detail = 'Hemline then reports when it is out of date, and "hemline embed" updates it.';
  return [
    { label: "$(package) Embed, and record it in hemline.json", detail, answer: { record: true } },
    { ...once, label: "$(package) Embed once" },
  ];
}

/** Nothing if it is dismissed. A notice is only to be read: picking it leaves the list open. */
export function confirmPreview(preview: EmbedPreview): Promise<Answer | undefined> {
  const picker = window.createQuickPick<Item>();
  picker.title = `Embed Folder: ${preview.contents}`;
  picker.placeholder = preview.effect;
  picker.ignoreFocusOut = true;
  picker.items = [
    ...choicesOf(preview),
    ...section("Left out", "circle-slash", preview.leftOut),
    ...section("Embedded as they are", "warning", preview.mixed),
  ];
  return new Promise<Answer | undefined>((resolve) => {
    picker.onDidAccept(() => {
      const answer = picker.selectedItems[0]?.answer;
      if (answer) resolve(answer);
    });
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}
