import type { Page } from "playwright-core";

const REVIEWS = [
  "Pours exactly where it points",
  "Quick to heat",
  "Well balanced",
  "On the small side",
];

// What the examples' product page shows at each stage of its query.
export const EMPTY = {
  name: [],
  stock: [],
  reviews: [],
  related: [],
  skeletons: 9,
  lost: 0,
  error: [],
};
export const FIRST = { ...EMPTY, name: ["Gooseneck kettle"], skeletons: 8 };
export const MIDWAY = {
  ...FIRST,
  stock: ["12 in stock"],
  reviews: REVIEWS.slice(0, 1),
  skeletons: 6,
};
export const CUT = { ...MIDWAY, skeletons: 0, lost: 6, error: ["TRUNCATED"] };
export const WHOLE = {
  ...MIDWAY,
  reviews: REVIEWS,
  related: ["Ceramic dripper", "Hand grinder", "Brewing scale"],
  skeletons: 0,
};

/** What is visible of the product page, in the form of the stages above. */
export function readStorefront(page: Page) {
  return page.evaluate(() => {
    const texts = (selector: string) =>
      [...document.querySelectorAll(`.shop ${selector}`)]
        .filter((node) => node.checkVisibility())
        .map((node) => node.textContent);
    return {
      name: texts("h2"),
      stock: texts(".stock b"),
      reviews: texts(".reviews h4"),
      related: texts(".related h4"),
      skeletons: texts("[aria-busy]").length,
      lost: texts(".lost").length,
      error: texts("[role=alert] code"),
    };
  });
}
