# SKF LLM miniature series. Dimensions, ratings and masses from SKF's publication 4753, pages 11 and 12; limits
# from pages 3 and 5, classes from 5 and 6, the rating basis from 7, the order code from 8, and mounting data
# from 9. Model-transcribed.
format: 1
vendor: SKF
series: LLM
edition: SKF 4753, 2011
rolling_element: ball
rating_basis_km: 100
profile: miniature
units: {force: "N", moment: N*m, torque: N*cm, tolerance: um}
note: >-
  C is rated for 100 km, so multiply it by 1.26 to compare it with a rating for 50 km. Rails and blocks are
  stainless. SKF publishes no preload forces, and running parallelism only as a chart. The rails' masses are
  headed kg, and are per metre. The end stops are no limit stops.
load_rule: {smaller_share: 1}
max_speed: 3
max_acceleration: 80
min_temperature_c: -20
max_temperature_c: 80
bolt_torques:
  M2: {steel: 32}
  M3: {steel: 110}
  M4: {steel: 260}
  M5: {steel: 510}
ours:
  load_rule: "SKF prints no rule. It states equal load angles, and its pitch and yaw moments are equal, so we
    take the same ratings in every direction, and add radial and lateral load in full."
  end_distance: "SKF prints none, and makes both ends equal. We take half the pitch."
  side_offset: "Half the difference between the widths of block and rail."
  length: "Our reading of column L5 as the length over the seals, and of L1 as that without them."
  level_tolerance: "Printed as a factor times the rail span; worked out for 1000 mm."
  bolt_torques: "Printed as the greatest torques, without a material of the bed."
options:
  preload:
    label: Preload
    default: T0
    choices:
      T0: {text: clearance, preload: 0, has_play: true, advice: constant loads and low friction}
      T1: {text: light clearance to light preload, has_play: true, advice: "shocks, vibration, and alternating
        loads or moments"}
      T2: {text: preloaded, advice: high moments and high stiffness}
  accuracy:
    label: Accuracy
    default: P5
    choices:
      P5: {text: the wider tolerances}
      P1: {text: the closer tolerances}
  seal:
    label: Seals
    default: R
    choices:
      R: {text: with seals}
      none: {code: "", text: no seals}
  rail_end_stop:
    label: End stops
    default: plastic
    choices:
      plastic: {code: "", text: plastic end stops}
      steel: {code: M, text: steel end stops}
order_codes:
  set: "{model}{seal}{blocks}{preload}-{length}{accuracy}{marked_rails}[-{rail_end_stop}]"
  block: "{carriage}{seal}{preload}{grade}"
  rail: "{rail}-{length}{accuracy}{marked_rails}[-{rail_end_stop}]"
order_marks: {marked_rails: W, single_rail: W1}
order_spelling_is_ours: true
by_size:
  - {block: {code_fields_with: {accuracy=P1: {grade: P1}}}}
  - {rail: {level_tolerance: {T0: 300, T1: 150, T2: 150}, level_tolerance_span: 1000,
     tolerances: {P5: {height: 20, side_offset: 25, height_variation: 15, side_offset_variation: 15},
     P1: {height: 10, side_offset: 15, height_variation: 7, side_offset_variation: 7}}},
     block: {level_tolerance_along: 70}}
rails:
  - {model: LLMHR7, size: 7, width: 7, height: 4.8, pitch: 15, end_distance: 7.5, hole_diameter: 2.5,
     counterbore_diameter: 4.5, counterbore_depth: 2.5, mass_per_metre: 0.19, max_length: 1000}
  - {model: LLMHR9, size: 9, width: 9, height: 6.5, pitch: 20, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.5, mass_per_metre: 0.31, max_length: 1000}
  - {model: LLMWR9, size: 9, width: 18, height: 7.5, pitch: 30, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.96, max_length: 1000}
  - {model: LLMHR12, size: 12, width: 12, height: 8.8, pitch: 25, end_distance: 12.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.62, max_length: 1000}
  - {model: LLMWR12, size: 12, width: 24, height: 8.8, pitch: 40, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 1.4, max_length: 1000}
  - {model: LLMHR15, size: 15, width: 15, height: 10.8, pitch: 40, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.02, max_length: 1000}
  - {model: LLMWR15, size: 15, width: 42, height: 10.8, pitch: 40, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 2.95, max_length: 1000,
     hole_row_spacing: 23}
blocks:
  - {model: LLMHS7TA, rail: LLMHR7, form: square, height: 8, width: 17, length: 23.5, body_length: 16,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.5, dynamic_rating: 860, static_rating: 1670, roll_moment: 5.2, pitch_moment: 4.9,
     yaw_moment: 4.9, mass: 0.01, seal_lengths: {none: 22}, also_named: [LLMHC7TA],
     code_fields: {carriage: LLMHC7TA, grade: ""}}
  - {model: LLMHS7LA, rail: LLMHR7, form: square, height: 8, width: 17, length: 31, body_length: 23.5,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 12, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1400, static_rating: 2700, roll_moment: 9, pitch_moment: 7,
     yaw_moment: 7, mass: 0.02, seal_lengths: {none: 29.5}, also_named: [LLMHC7LA],
     code_fields: {carriage: LLMHC7LA, grade: ""}}
  - {model: LLMHS9TA, rail: LLMHR9, form: square, height: 10, width: 20, length: 32, body_length: 21.5,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1850, static_rating: 3130, roll_moment: 13.2, pitch_moment: 11.2,
     yaw_moment: 11.2, mass: 0.02, seal_lengths: {none: 30}, also_named: [LLMHC9TA],
     code_fields: {carriage: LLMHC9TA, grade: ""}}
  - {model: LLMHS9LA, rail: LLMHR9, form: square, height: 10, width: 20, length: 40.5, body_length: 30,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M3,
     thread_depth: 3, dynamic_rating: 2295, static_rating: 4270, roll_moment: 17.9, pitch_moment: 20.1,
     yaw_moment: 20.1, mass: 0.03, seal_lengths: {none: 38.5}, also_named: [LLMHC9LA],
     code_fields: {carriage: LLMHC9LA, grade: ""}}
  - {model: LLMWS9TA, rail: LLMWR9, form: square, height: 12, width: 30, length: 40, body_length: 28,
     clearance: 2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3, dynamic_rating: 2200, static_rating: 3800, roll_moment: 30.4, pitch_moment: 14.2,
     yaw_moment: 14.2, mass: 0.04, seal_lengths: {none: 36.5}, also_named: [LLMWC9TA],
     code_fields: {carriage: LLMWC9TA, grade: ""}}
  - {model: LLMWS9LA, rail: LLMWR9, form: square, height: 12, width: 30, length: 50.5, body_length: 40,
     clearance: 2, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 2820, static_rating: 5680, roll_moment: 45.1, pitch_moment: 30.2,
     yaw_moment: 30.2, mass: 0.06, seal_lengths: {none: 48.5}, also_named: [LLMWC9LA],
     code_fields: {carriage: LLMWC9LA, grade: ""}}
  - {model: LLMHS12TA, rail: LLMHR12, form: square, height: 13, width: 27, length: 36, body_length: 23,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 2550, static_rating: 4000, roll_moment: 21.7, pitch_moment: 15,
     yaw_moment: 15, mass: 0.03, seal_lengths: {none: 33}, also_named: [LLMHC12TA],
     code_fields: {carriage: LLMHC12TA, grade: ""}}
  - {model: LLMHS12LA, rail: LLMHR12, form: square, height: 13, width: 27, length: 48, body_length: 35,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 3470, static_rating: 6225, roll_moment: 33.8, pitch_moment: 34.5,
     yaw_moment: 34.5, mass: 0.06, seal_lengths: {none: 45}, also_named: [LLMHC12LA],
     code_fields: {carriage: LLMHC12LA, grade: ""}}
  - {model: LLMWS12TA, rail: LLMWR12, form: square, height: 14, width: 40, length: 45.5, body_length: 32.5,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 3300, static_rating: 5780, roll_moment: 69, pitch_moment: 30,
     yaw_moment: 30, mass: 0.08, seal_lengths: {none: 42.5}, also_named: [LLMWC12TA],
     code_fields: {carriage: LLMWC12TA, grade: ""}}
  - {model: LLMWS12LA, rail: LLMWR12, form: square, height: 14, width: 40, length: 59, body_length: 46,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4150, static_rating: 8000, roll_moment: 95.6, pitch_moment: 55.8,
     yaw_moment: 55.8, mass: 0.11, seal_lengths: {none: 56}, also_named: [LLMWC12LA],
     code_fields: {carriage: LLMWC12LA, grade: ""}}
  - {model: LLMHS15TA, rail: LLMHR15, form: square, height: 16, width: 32, length: 44.5, body_length: 29.5,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 4, dynamic_rating: 2880, static_rating: 5390, roll_moment: 40.2, pitch_moment: 21,
     yaw_moment: 21, mass: 0.06, seal_lengths: {none: 41.5}, also_named: [LLMHC15TA],
     code_fields: {carriage: LLMHC15TA, grade: ""}}
  - {model: LLMHS15LA, rail: LLMHR15, form: square, height: 16, width: 32, length: 61.5, body_length: 45.4,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 4, dynamic_rating: 4670, static_rating: 8720, roll_moment: 67.6, pitch_moment: 57,
     yaw_moment: 57, mass: 0.1, seal_lengths: {none: 57.5}, also_named: [LLMHC15LA],
     code_fields: {carriage: LLMHC15LA, grade: ""}}
  - {model: LLMWS15TA, rail: LLMWR15, form: square, height: 16, width: 60, length: 55.5, body_length: 42,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, dynamic_rating: 3890, static_rating: 7060, roll_moment: 148, pitch_moment: 40,
     yaw_moment: 40, mass: 0.15, seal_lengths: {none: 51.2}, also_named: [LLMWC15TA],
     code_fields: {carriage: LLMWC15TA, grade: ""}}
  - {model: LLMWS15LA, rail: LLMWR15, form: square, height: 16, width: 60, length: 74.5, body_length: 61.1,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, dynamic_rating: 5830, static_rating: 10600, roll_moment: 225, pitch_moment: 94,
     yaw_moment: 94, mass: 0.22, seal_lengths: {none: 70.5}, also_named: [LLMWC15LA],
     code_fields: {carriage: LLMWC15LA, grade: ""}}
