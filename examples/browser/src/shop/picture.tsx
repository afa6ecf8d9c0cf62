const PICTURES = import.meta.glob<string>("./pictures/*.svg", { eager: true, import: "default" });

/** A drawing of the product, or an empty frame until its id is known. */
export function Picture({ id }: { id?: string }) {
  const source = PICTURES[`./pictures/${id}.svg`];
  return <div className="picture">{source && <img className="arrived" src={source} alt="" />}</div>;
}
