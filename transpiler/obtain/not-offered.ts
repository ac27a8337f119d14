import { UserError } from "../support/errors.ts";

/** The route works, and answered that it does not have the release. */
export class NotOffered extends UserError {}
