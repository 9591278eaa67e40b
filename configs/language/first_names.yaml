# Common first names, model-written. "Where is Ben?" asks after a person, and "where is Peru?" does not.
# Names that are also well-known places are left out; they count once the robot knows someone of that name.
format: 1
names: >-
  aaron abdul abigail ada adam adel adrian ahmed aiko aisha alan albert alex alexander alfie ali alice alison amanda amelia
  amir amy ana andrea andrew andy angel angela anita ann anna anne anthony antonio arthur axel barbara barry beatrice becky
  bella ben benjamin bernard beth betty bill billy bob bobby brenda brian bruce carl carla carlos carmen carol caroline
  catherine charles charlie chen chloe chris christine christopher claire clara colin craig daisy dan daniel danny dave david
  dean deborah dennis derek diana diane diego donald donna dora doris dorothy ed eddie edith edna edward eileen elena eli
  elizabeth ella ellen ellie elsie emily emma eric erik esther ethan ethel eva eve evelyn fatima felix fiona frances frank fred
  freddie gary gemma geoff george gerald gina gladys gloria gordon grace graham greg hannah hans harold harriet harry hassan
  hazel heather helen henry hilda hiro holly hugh hugo ian ida ines ingrid irene iris isaac isabel isla ivan ivy jack jackie
  jacob jake james jamie jan jane janet jason jean jeff jennifer jenny jeremy jerry jess jessica jill jim jimmy jo joan joanna
  joe john jon jonathan jose joseph josh joyce juan judith judy jules julia julie karen karl kate katie keith kelly ken kevin
  kim lars laura lauren lee lena leo leonard lewis liam lily linda lisa liz louis louise luca lucas lucy luis luke mabel maggie
  marco margaret maria marie marion mark martha martin mary matt matthew maureen max maya megan mei mia michael michelle mike
  mohammed molly monica morgan muhammad nadia nancy naomi natalie nathan neil nick nicole nina noah nora norman olga oliver
  olivia omar oscar otto owen pablo pam pat patricia patrick paul paula pauline pedro peggy pete peter phil philip pierre priya
  phyllis rachel raj ralph ravi ray rebecca richard rita rob robert robin roger ron rosa rose roy ruby ruth ryan sally sam samuel
  sandra sara sarah scott sean sharon sheila shirley simon simone sophie stan stanley stella stephen steve stuart sue susan
  sylvia ted teresa terry thomas tim tina toby tom tony tracy trevor valerie vera victor vincent walter wei wendy will william
  yuki yusuf yvonne zoe
