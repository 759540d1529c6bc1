export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as Type;
}

/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Shows a message across the page, or with no message takes it away. */
export function showNotice(message = ""): void {
  Object.assign(byId("notice"), { textContent: message, hidden: message === "" });
}

export function copyOnClick(button: HTMLElement, textOf: () => string | Promise<string>): void {
  const label = button.textContent;
  let timer: number | undefined;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(await textOf());
    } catch {
      return showNotice("The browser did not allow copying. Select the text, or the address, and copy that.");
    }
    button.textContent = byId("announcement").textContent = "Copied";
    clearTimeout(timer);
    timer = setTimeout(() => {
      button.textContent = label;
      byId("announcement").textContent = "";
    }, 1500);
  });
}
