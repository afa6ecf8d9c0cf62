export const STOCK = "fragment operationStock on Product { stock { available } }";
export const RELATED = "fragment operationRelated on Product { related { id name } }";

/** Relay's compiler wants each name to begin with that of its file. */
export const QUERY = `query operationQuery {
  product {
    id
    name
    ...operationStock @defer(label: "stock")
    ...operationRelated @defer(label: "related")
  }
} ${STOCK} ${RELATED}`;
