"use client";

export { FailedStorefront as default } from "@tranche/example-storefront";
