export { createUpload } from "../http/upload.ts";
