export default async function watch({ load, url, query, show }) {
  const { executeQuery } = await load("@tranche/core");
  for await (const { data } of executeQuery({ url, query })) show(data.product);
}
