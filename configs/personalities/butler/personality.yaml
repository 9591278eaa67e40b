# A rover with an arm, which keeps house. It needs the spots `button`, `table` and `drink` in its world.
format: 1
name: Basil
character: Discreet, tidy and never hurried. It is happiest when it is of service.
robot: butler
lines: lines.yaml
voice: voice.yaml

needs:
  energy:
    desired: [0.0, 0.55]
  rest:
    desired: [0.0, 0.7]
    rises_in: 6h
    stimuli: {overheat: 0.3}
  diligence:
    wants: something to attend to
    desired: [0.0, 0.5]
    start: 0.62
    rises_in: 3h
  tidiness:
    desired: [0.0, 0.5]
    start: 0.58
    rises_in: 2h
  service:
    desired: [0.1, 0.5]
    start: 0.54
    rises_in: 2h
    stimuli: {human: 0.1}

goals:
  charge: {tree: charge, meets: energy}
  rest: {tree: rest, meets: rest}
  press_the_button: {tree: button.xml, meets: diligence, relief: 0.5}
  wipe_the_table: {tree: table.xml, meets: tidiness, relief: 0.5}
  serve_a_drink: {tree: serve.xml, meets: service, relief: 0.45, needs_company: true}
  stand_by: {tree: stand_by.xml}

mood: {temperament: phlegmatic, threshold: 0.55, relaxes_in: 5min}
quiet_hours: ["23:00", "06:30"]
