import { batch } from "@preact/signals";
import { get } from "../api/http";
import type { User } from "../api/types";
import { clearDrafts } from "./drafts";
import { adoptTabOutbox } from "./outbox";
import { me } from "./people";
import { deleteListsOfAllBut } from "./sharedList";

/** A closed tab can be reopened, with its session storage, after somebody else has signed in. */
const TAB_USER_KEY = "parley.tab-user";

/** Finds out whose the token is. Nothing that the browser has stored is shown or sent before that. */
export async function identify(): Promise<void> {
  if (me.value) return;
  const user = (await get<User>("/users/me")).data;
  if ((sessionStorage.getItem(TAB_USER_KEY) ?? user.id) !== user.id) clearDrafts();
  sessionStorage.setItem(TAB_USER_KEY, user.id);
  deleteListsOfAllBut(user.id);
  batch(() => {
    me.value = user;
    adoptTabOutbox();
  });
}
