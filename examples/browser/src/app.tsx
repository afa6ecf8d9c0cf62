import logo from "@tranche/example-storefront/logo.svg";
import { useState, useSyncExternalStore } from "react";
import { flushSync } from "react-dom";
import { CLIENTS } from "./clients/index.ts";
import { Sources } from "./inspector/sources.tsx";
import { summarize } from "./inspector/timeline.ts";
import { Waterfall } from "./inspector/waterfall.tsx";
import { createRun } from "./run.ts";
import { readSettings, type Settings, writeSettings } from "./settings.ts";
import { Switch } from "./switch.tsx";
import { WIRES } from "./wires.ts";

/** By then the stock and two reviews have come, and the rest has not. */
const MIDWAY_MS = 2000;

export function App() {
  const [settings, setSettings] = useState(readSettings);
  const [run, setRun] = useState(() => createRun(settings));
  const trace = useSyncExternalStore(run.subscribe, run.getTrace);
  const timeline = summarize(trace);
  const { Page, setup } = CLIENTS[settings.client];

  function load(change: Partial<Settings>, cutAfterMs?: number): void {
    const next = { ...settings, ...change };
    writeSettings(next);
    // The old page is unmounted first, so that it does not take the abort for a failure.
    flushSync(() => {
      setSettings(next);
      setRun(createRun(next, cutAfterMs));
    });
    run.stop();
  }

  return (
    <>
      <header className="masthead">
        <div className="brand">
          <img src={logo} alt="" />
          <h1>Tranche</h1>
          <p>
            <code>@defer</code> and <code>@stream</code>, live
          </p>
        </div>
        <Switch
          label="Client"
          choices={CLIENTS}
          value={settings.client}
          onChange={(client) => load({ client })}
        />
        <Switch
          label="Wire format"
          choices={WIRES}
          value={settings.wire}
          onChange={(wire) => load({ wire })}
        />
        <label className="toggle">
          Retry
          <input
            type="checkbox"
            role="switch"
            checked={settings.retry}
            onChange={({ target }) => load({ retry: target.checked })}
          />
        </label>
        <div className="actions">
          <button onClick={() => load({})}>Replay</button>
          <button className="cut" onClick={timeline.ending ? () => load({}, MIDWAY_MS) : run.cut}>
            {timeline.ending ? "Replay and cut" : "Cut the connection"}
          </button>
        </div>
      </header>
      <main>
        {/* A new key gives each run a new client, with an empty cache. */}
        <Page key={run.id} {...run.connection} />
        <Waterfall timeline={timeline} />
        <Sources setup={setup} payloads={trace.payloads} />
      </main>
    </>
  );
}
