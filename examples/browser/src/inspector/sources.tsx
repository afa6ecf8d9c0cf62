import { PRODUCT_QUERY } from "@tranche/example-storefront";
import { Highlight, themes } from "prism-react-renderer";
import { memo, useState } from "react";
import { Switch } from "../switch.tsx";

const TABS = {
  setup: { name: "Set-up", language: "typescript" },
  query: { name: "Query", language: "graphql" },
  payloads: { name: "Payloads", language: "json" },
};

/** The client's set-up file, the query, and what the server sent. */
export function Sources({ setup, payloads }: { setup: string; payloads: readonly unknown[] }) {
  const [tab, setTab] = useState<keyof typeof TABS>("setup");
  const [copied, setCopied] = useState<string>();
  const text = {
    setup,
    query: PRODUCT_QUERY,
    payloads: payloads.map((payload) => JSON.stringify(payload)).join("\n\n"),
  }[tab];

  function copy(): void {
    navigator.clipboard.writeText(text).then(() => setCopied(text), reportError);
  }

  return (
    <section className="panel sources" aria-label="Sources">
      <header>
        <Switch label="Show" choices={TABS} value={tab} onChange={setTab} />
        <button onClick={copy}>{copied === text ? "Copied" : "Copy"}</button>
      </header>
      <Code key={tab} text={text.trimEnd()} language={TABS[tab].language} />
    </section>
  );
}

const Code = memo(function Code({ text, language }: { text: string; language: string }) {
  return (
    <Highlight code={text} language={language} theme={themes.oneDark}>
      {({ tokens, getTokenProps }) => (
        <pre className={language} tabIndex={0}>
          {tokens.map((line, row) => (
            <div key={row}>
              {line.map((token, column) => (
                <span key={column} {...getTokenProps({ token })} />
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
});
