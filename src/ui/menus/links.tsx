import type { MenuLink } from '../model';

interface LinksProps {
  menu: MenuLink['menus'][number];
  links: readonly MenuLink[];
}

/** A menu's buttons that open sub-screens. */
export function Links({ menu, links }: LinksProps) {
  const shown = links.filter(({ menus }) => menus.includes(menu));
  return (
    <>
      {shown.map(({ label, open }) => (
        <button key={label} type="button" class="button" data-link={label} onClick={open}>
          {label}
        </button>
      ))}
    </>
  );
}

export function focusLink(root: HTMLElement, label: string): void {
  root.querySelector<HTMLElement>(`[data-link="${CSS.escape(label)}"]`)?.focus();
}
