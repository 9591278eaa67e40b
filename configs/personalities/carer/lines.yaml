# What the carer says. Whatever is left out, it says as the companion does.
format: 1
lines:
  # The round's words are the same in every mood. {about} is the resident's name.
  pills_due: "{about}, it is time for your pills."
  pills_wait: "There is no hurry, {about}. I will ask again in a minute."
  pills_taken: "Thank you, {about}. I have noted your answer."
  pills_reported: "I will let the staff know."

  greeting:
    positive: ["Hello. I thought I would look in on you.", "There you are. It is good to see you."]
    negative: ["Hello. It has been quiet, so I came to find you."]
  small_talk:
    positive: ["Are you comfortable here?", "Have you had a pleasant day so far?"]
    negative: ["Have you a minute for some company?"]
  remark:
    positive: ["I am glad of your company.", "It is good to stop and talk."]
    negative: ["A little talk does me good."]
  farewell:
    positive: ["I will look in again later.", "I am about, if you want me."]
    negative: ["I will leave you in peace."]
  excuse_me: Excuse me. There is no hurry, but I would like to get past.
