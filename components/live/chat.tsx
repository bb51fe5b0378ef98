"use client";

import { MessageCircle, SendHorizontal, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { IconButton } from "@/components/ui/icon-button";
import { LocalTime } from "@/components/ui/local-time";
import { Popover } from "@/components/ui/menu";
import { Badge, Loading } from "@/components/ui/status";
import { type ChatMessage, LIVE_LIMITS } from "@/lib/live/protocol.ts";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { useChat } from "./use-chat";

const SAME_BREATH_MILLISECONDS = 5 * 60_000;

export function Chat({ client }: { client: SyncClient }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [draft, setDraft] = useState("");
  const [error, setError] = useState<string | null>(null);
  const { messages, unread, say } = useChat(client, isOpen);

  async function send(): Promise<void> {
    if (draft.trim() === "") return;
    setDraft("");
    const refusal = await say(draft);
    setError(refusal && `Not sent. ${refusal}`);
    if (refusal) setDraft((typedSince) => (typedSince ? `${draft} ${typedSince}` : draft));
  }

  return (
    <>
      <Popover
        label="Chat"
        open={isOpen}
        onOpenChange={setOpen}
        // It stays open beside the canvas, so that one can talk and draw.
        onInteractOutside={(event) => event.preventDefault()}
        // React passes keys up through the portal, to the canvas and its shortcuts.
        onKeyDown={(event) => event.stopPropagation()}
        className="flex h-[min(26rem,var(--radix-popper-available-height))] w-80 flex-col-reverse gap-2"
        trigger={
          <IconButton icon={MessageCircle} label={unread > 0 ? `Chat, ${unread} unread` : "Chat"}>
            {unread > 0 && (
              <span className="absolute top-0 right-0 min-w-4 rounded-full bg-accent px-1 font-semibold text-[10px] text-on-accent leading-4">
                {unread > 9 ? "9+" : unread}
              </span>
            )}
          </IconButton>
        }
      >
        <Form onSubmit={send} className="flex items-start gap-2">
          <TextField
            label="Message"
            hideLabel
            placeholder="Write a message"
            autoComplete="off"
            maxLength={LIVE_LIMITS.chatLength}
            value={draft}
            error={error}
            onChange={(event) => setDraft(event.target.value)}
            className="flex-1"
          />
          <Button type="submit" variant="primary" icon={SendHorizontal} aria-label="Send" className="w-9 px-0!" />
        </Form>
        {messages ? <Messages messages={messages} /> : <Loading />}
        {/* Last in the reversed column, so that the message field is the first to take the focus. */}
        <div className="-mt-1.5 -mr-1.5 flex items-center justify-between border-b pb-1">
          <h2 className="font-semibold text-sm">Chat</h2>
          <IconButton icon={X} label="Close the chat" className="text-muted" onClick={() => setOpen(false)} />
        </div>
      </Popover>
      <span aria-live="polite" className="sr-only">
        {unread > 0 && `${unread} unread in the chat.`}
      </span>
    </>
  );
}

function Messages({ messages }: { messages: readonly ChatMessage[] }): ReactNode {
  // A reversed column starts scrolled to its end, and stays there as messages come.
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <div role="log" aria-label="Messages" tabIndex={0} className="flex min-h-0 flex-1 flex-col-reverse overflow-y-auto">
      {messages.length === 0 && (
        <p className="m-auto px-4 text-center text-muted text-sm">
          No messages yet. They stay with the diagram, for everyone who can edit it.
        </p>
      )}
      <div className="px-0.5 text-sm">
        {messages.map(({ id, userId, name, isStaff, text, at }, index) => {
          const previous = messages[index - 1];
          const goesOn = previous?.userId === userId && at - previous.at < SAME_BREATH_MILLISECONDS;
          return (
            <div key={id} className={goesOn ? "mt-0.5" : "mt-3"}>
              {!goesOn && (
                <p className="flex items-center gap-1.5">
                  <span className="truncate font-medium">{name}</span>
                  {isStaff && <Badge tone="accent">Staff</Badge>}
                  <span className="ml-auto shrink-0 text-muted text-xs">
                    <LocalTime time={at} />
                  </span>
                </p>
              )}
              <p className="wrap-anywhere overflow-hidden">{text}</p>
            </div>
          );
        })}
      </div>
    </div>
  );
}
