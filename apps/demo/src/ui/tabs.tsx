import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

/** Panels keep their state, and go on working, while they are hidden. */
export function Tabs({ panels }: { panels: Record<string, JSX.Element> }): JSX.Element {
  const names = Object.keys(panels);
  const [current, setCurrent] = useState(names[0]);

  function move(event: KeyboardEvent): void {
    const at = names.indexOf(current);
    const targets: Record<string, number | undefined> = {
      ArrowRight: at + 1,
      ArrowLeft: at - 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const name = names[(target + names.length) % names.length];
    setCurrent(name);
    document.getElementById(`tab-${name}`)?.focus();
  }

  return (
    <>
      <div role="tablist" aria-label="Panels" onKeyDown={move}>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-controls={`panel-${name}`}
            aria-selected={name === current}
            tabIndex={name === current ? 0 : -1}
            onClick={() => setCurrent(name)}
          >
            {name}
          </button>
        ))}
      </div>
      {names.map((name) => (
        <div
          key={name}
          role="tabpanel"
          id={`panel-${name}`}
          aria-labelledby={`tab-${name}`}
          hidden={name !== current}
        >
          {panels[name]}
        </div>
      ))}
    </>
  );
}
