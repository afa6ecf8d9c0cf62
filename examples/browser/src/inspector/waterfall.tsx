import { useEffect, useState } from "react";
import "./inspector.css";
import type { Lane, Timeline } from "./timeline.ts";

const KINDS = { initial: "initial", fragment: "@defer", stream: "@stream" };
const AXIS_STEPS = 4;

/** When each fragment was announced and when it was whole. */
export function Waterfall({ timeline }: { timeline: Timeline }) {
  const { lanes, arrivalsMs, bytes, attempts, framing, dialect, ending } = timeline;
  const nowMs = useElapsedMs(timeline);
  const stepSeconds = Math.max(1, Math.ceil(nowMs / 1000 / AXIS_STEPS));
  const share = (ms: number) => `${(100 * ms) / (1000 * stepSeconds * AXIS_STEPS)}%`;
  const status = !ending ? "loading" : "code" in ending ? ending.code : "complete";

  return (
    <section className="panel waterfall" aria-label="Waterfall">
      <header>
        <h2>Waterfall</h2>
        <p>
          {[framing, dialect, attempts > 1 && `attempt ${attempts}`].filter(Boolean).join(" · ")}
        </p>
        <output data-status={status}>{status}</output>
      </header>
      <div className="row axis" aria-hidden>
        <div className="track">
          {Array.from({ length: AXIS_STEPS }, (_, step) => (
            <span key={step}>{step * stepSeconds} s</span>
          ))}
        </div>
      </div>
      <ol>
        {lanes.map((lane) => (
          <Row key={lane.name} lane={lane} nowMs={nowMs} share={share} />
        ))}
      </ol>
      <div className="row arrivals">
        <span className="name">
          payloads <small>{arrivalsMs.length}</small>
        </span>
        <div className="track">
          {arrivalsMs.map((ms, index) => (
            <i key={index} style={{ left: share(ms) }} title={`${Math.round(ms)} ms`} />
          ))}
        </div>
        <span className="figure">{bytes} B</span>
      </div>
    </section>
  );
}

interface RowProps {
  lane: Lane;
  nowMs: number;
  /** A time as a share of the axis. */
  share: (ms: number) => string;
}

function Row({ lane: { name, kind, bars }, nowMs, share }: RowProps) {
  const latest = bars.at(-1)!;
  return (
    <li className={`row ${kind}`} data-lane={name} data-state={latest.state}>
      <span className="name">
        {name} <small>{KINDS[kind]}</small>
      </span>
      <div className="track">
        {bars.map(({ state, startMs, endMs = nowMs }, attempt) => (
          <div
            key={attempt}
            className={`bar ${state}`}
            style={{ left: share(startMs), width: share(Math.max(0, endMs - startMs)) }}
          />
        ))}
      </div>
      <span className="figure">
        {latest.state === "failed" ? "cut off" : `${Math.round(latest.endMs ?? nowMs)} ms`}
      </span>
    </li>
  );
}

/** The age of the request, which grows with each frame until it ends. */
function useElapsedMs({ startedAt, ending }: Timeline): number {
  const [now, setNow] = useState(0);
  useEffect(() => {
    if (ending) return;
    const frame = requestAnimationFrame(setNow);
    return () => cancelAnimationFrame(frame);
  }, [now, ending]);
  return ending?.elapsedMs ?? Math.max(0, now - (startedAt ?? now));
}
