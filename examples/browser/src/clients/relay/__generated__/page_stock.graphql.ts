/**
 * @generated SignedSource<<896108c11e03894e6b29e5a34a7e112d>>
 * @lightSyntaxTransform
 */

/* tslint:disable */
/* eslint-disable */
// @ts-nocheck

import type { ReaderFragment } from 'relay-runtime';
import type { FragmentRefs } from "relay-runtime";
export type page_stock$data = {
  readonly stock: {
    readonly available: number;
    readonly shipsInDays: number;
  };
  readonly " $fragmentType": "page_stock";
};
export type page_stock$key = {
  readonly " $data"?: page_stock$data;
  readonly " $fragmentSpreads": FragmentRefs<"page_stock">;
};

const node: ReaderFragment = {
  "argumentDefinitions": [],
  "kind": "Fragment",
  "metadata": null,
  "name": "page_stock",
  "selections": [
    {
      "alias": null,
      "args": null,
      "concreteType": "Stock",
      "kind": "LinkedField",
      "name": "stock",
      "plural": false,
      "selections": [
        {
          "alias": null,
          "args": null,
          "kind": "ScalarField",
          "name": "available",
          "storageKey": null
        },
        {
          "alias": null,
          "args": null,
          "kind": "ScalarField",
          "name": "shipsInDays",
          "storageKey": null
        }
      ],
      "storageKey": null
    }
  ],
  "type": "Product",
  "abstractKey": null
};

(node as any).hash = "aeb16f85a47192610ee1b384172cce25";

export default node;
