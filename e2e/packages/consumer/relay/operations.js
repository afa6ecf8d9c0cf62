// Input for relay-compiler.
export const query = graphql`
  query operationsQuery {
    product {
      name
      ...operationsStock @defer
      reviews @stream(initialCount: 1) {
        rating
      }
    }
  }
`;

export const stock = graphql`
  fragment operationsStock on Product {
    stock {
      available
    }
  }
`;
