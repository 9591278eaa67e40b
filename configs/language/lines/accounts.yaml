# What the robot says of what it has done, and of whom it has seen.
format: 1
lines:
  did_at: "{when} I {deed}."
  did_part: "I {deed}."
  did_indeed: "Yes."
  did_not: "No."
  nearest_record: "I can tell you only this."
  did_also: "Of my own accord, I {deeds}."
  did_in_period: "Of my own accord {period}, I {deeds}."
  did_nothing: "I have no record of finishing anything {period}."
  no_deliveries_made: "I have no record of delivering anything {period}."
  had_many_tasks: "I had {count} tasks {period}. These were the last."
  told_failed: "{when} I could not {deed}. {why}"
  told_missed: "I was to {deed}, and {when} I had missed it. {why}"
  told_cancelled: "I was to {deed}, and {when} that was cancelled. {why}"
  cause_unknown: "I cannot tell why."
  nothing_failed: "I have no record of a task that failed."
  no_record_of_deed: "I have no record of that{period}."
  no_task_given: "I have no task in hand, and none on record."
  not_yet: "Not yet."
  doing_task: "My task now is to {deed}."
  still_to_do: "I have still to {deed}."
  first_to_do: "First I have to {deed}."
  am_doing: "I am {doing}."
  am_doing_as_asked: "I am {doing}, as {who} asked."
  am_asked_to: "I was asked to {deed}, and am seeing to it."
  am_stopped: "I am waiting here, because I was asked to stop."
  am_staying: "I was asked to {deed}, and am now waiting here."
  no_estimate: "I cannot say how long it will take."
  sorry_for_the_wait: "I am sorry for the wait."
  have_picked_up: "I have it with me."
  seeking_receiver: "I have it with me, and will hand it over once I know that I have found the right person."
  not_picked_up: "I have still to find it and pick it up."
  nothing_in_hand: "I have no task in hand."
  was_asked: "{when} {who} asked me to {deed}."
  no_request_from: "I have no record of a task from {who}{period}."
  request_done: "That is done."
  request_running: "I am seeing to it now."
  request_waiting: "That is still to do."
  request_cancelled: "That was cancelled."
  request_not_done: "I could not do it."
  to_answer_call: answer a call for help from {who}
  work_list: "On my list: {tasks}."
  work_list_empty: "I have no task waiting."
  next_duty: 'My next duty is "{duty}", {when}.'
  went_to_places: "I was in {places} {period}."
  went_nowhere: "I have no record of going to another place {period}."

  # These follow "I". A goal with no line here is told by its name.
  did_other_task: 'finished the job "{deed}"'
  did_other_goal: 'finished "{deed}"'
  did_goal_charge: charged my battery
  did_goal_find_people: went to find company
  did_goal_perform: did my song and dance
  did_answer_call: finished answering a call for help from {who}
  did_goal_ask: asked a question
  did_goal_chat: made conversation

  saw_person: "I saw {who}{where} {when}."
  recognised_person: "I think I saw {who}{where} {when}."
  heard_person: "I heard {who} {when}{where}."
  and_before: "{when}, and {where} before that"
  may_be_others: "There may be others."
  saw_others: "There were others before that."
  saw_nobody: "I have no record of seeing anyone else{where} {period}."
  heard_nobody: "I have no record of hearing anyone else {period}."
  cannot_tell_who: "I cannot tell who, so it may have been you."
  cannot_be_sure: "I cannot be sure, though."
  cannot_see_people: "I have no way to see people, so I know only whom I have heard."
  not_seen_by_name: "I have no record of seeing {what}{period}, though I cannot always tell who people are."
  not_seen_thing: "I have no record of seeing {what}{period}."
  shall_go_and_look: "Shall I go and look?"

  called_for_help: '{when} {who} called for help: "{words}".'
  call_still_open: "That call is still open."
  raised_alert: '{when} I raised an alert: "{words}".'
  no_calls: "I have no record of a call for help or an alert{period}."
  no_call_from: "I have no record of a call for help from {who}{period}."
  nothing_happened: "Nothing that I know of. I have no record of a visitor or a call for help{period}."
  nothing_happened_to: "I cannot tell how {who} is. I have no record of a call for help from them{period}."
  nothing_said: "I have no record of what was said{period}."
  nothing_said_by: "I have no record of what {who} said{period}."
  no_answer_yet: "I have no answer yet."
  no_answer: "I have no answer on record."

  visitor_came: "{when} {who} {what}."
  named_visitor: a visitor who gave the name {name}
  described_visitor: a visitor who said they were {who}
  unnamed_visitor: a visitor
  visitor_said: said {words}
  visitor_asked: asked {words}
  visitor_asked_more: more
  visitor_ordered: asked me to {deed}
  visitor_only_spoke: spoke to me, and left no message
  visitor_said_later: "Later they said {words}."
  visitor_also: "They {what}."
  left_message: "left a message{to}: {words}"
  left_messages: "left messages{to}: {words}"
  visitor_gave_no_name: "They did not say who they were."
  not_by_name: "Not by name."
  told_nothing: "I gave nothing away."
  no_visitors: "I have no record of a visitor{period}, though I know only of those who speak to me."
  no_visit_from: "I have no record of a visit from {who}{period}."
  no_delivery: "No visitor has told me of a delivery{period}, but I cannot tell whether one has come."
  no_enquiries: "I have no record of a visitor asking about anyone{period}."
  no_messages: "I have no messages{period}."
  no_message_from: "I have no message from {who}{period}."
  messages_for_others: "I have no message for {who}, only for {others}."

  carrying_nothing: "I am not carrying anything."
  cannot_carry_anything: "I am not carrying anything. I have no gripper or tray."
  no_record_of_carrying: "I have no record of holding anything."
  not_carrying_it: "I am not carrying {what}."
  holder_unknown: "I do not know who has {what}."
