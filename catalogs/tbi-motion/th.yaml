# TBI Motion TH: miniature stainless ball guides.
# Figures from TBI Motion's Linear Guide catalog, sections 1 and 3; model-transcribed.
format: 1
vendor: TBI Motion
series: TH
edition: TBI Motion Linear Guide catalog, undated (TR, SR, TH, TM and CR series)
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: kgf, moment: kgf*mm, torque: N*cm, friction: kgf, tolerance: um}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
max_speed: 5
max_acceleration: 60
order_spelling_is_ours: true
note: >-
  The rails are named TM..N, as in their order code. The acceleration limit is that without preload; with
  preload the catalog gives 300 m/s2. The force of preload Z1 is not published. The two-block moments are 7 to
  14 times those of one block; table 1.6.6 agrees with them.
ours:
  radial_clearance: Z1 is printed as a preload without a sign; we take it as negative clearance.
  order_codes: >-
    The code of a set has no printed example; its fields are spelled as in the TM example.
bolt_torques:
  M2: {steel: 57, cast iron: 39.2, aluminium: 29.4}
  M3: {steel: 186, cast iron: 127, aluminium: 98}
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.2, text: very slight vibration, up_to_speed: 0.25}
  - {least: 1.2, most: 1.5, text: slight vibration, up_to_speed: 1}
  - {least: 1.5, most: 2, text: moderate vibration, up_to_speed: 2}
  - {least: 2, most: 3.5, text: strong vibration}
options:
  preload:
    label: Preload
    default: Z0
    choices:
      ZF: {text: slight clearance, preload: 0, has_play: true}
      Z0: {text: no preload, preload: 0}
      Z1: {text: light preload, max_acceleration: 300}
  accuracy:
    label: Accuracy
    default: "N"
    choices:
      "N": {text: normal}
      H: {text: high}
      P: {text: precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: "end seals, side seals"}
      NW: {text: self-lubricating}
restrictions:
  - {when: {sold_as: [block, rail]}, allow: {accuracy: ["N"]}, source: "section 3-1-8"}
  - {when: {sold_as: [block]}, allow: {preload: [ZF, Z0]}, source: "section 3-1-8"}
order_codes:
  set: "{model}S-{blocks}[-{seal}]-{length}-{accuracy}S-{preload}[-{rails}]"
  block: "{model}[-{seal}]-{accuracy}S-{preload}"
  rail: "{rail}-{length}-{accuracy}S"
unmarked_ends: standard
by_size:
  - {rail: {tolerances: {H: {height: 20, side_offset: 25, height_variation: 15, side_offset_variation: 20},
     P: {height: 10, side_offset: 15, height_variation: 7, side_offset_variation: 10}}}}
  - {sizes: [7], rail: {radial_clearance: {ZF: [0, 4], Z0: [0, 2], Z1: [-3, 0]}}}
  - {sizes: [9], rail: {radial_clearance: {ZF: [0, 4], Z0: [0, 2], Z1: [-4, 0]}}}
  - {sizes: [12], rail: {radial_clearance: {ZF: [0, 5], Z0: [0, 2], Z1: [-5, 0]}}}
  - {sizes: [15], rail: {radial_clearance: {ZF: [0, 6], Z0: [0, 3], Z1: [-6, 0]}}}
rails:
  - {model: TM07N, size: 7, width: 7, height: 4.7, pitch: 15, end_distance: 7.5, min_end_distance: 3,
     max_end_distance: 10, hole_diameter: 2.4, counterbore_diameter: 4.1, counterbore_depth: 2.3,
     mass_per_metre: 0.21, max_length: 1300, bolt: M2, rail_shoulder_height: 1, block_shoulder_height: 3,
     rail_corner_radius: 0.3, block_corner_radius: 0.2,
     ours: {end_distance: "Only its limits are printed; half the pitch lies within them."}}
  - {model: TM09N, size: 9, width: 9, height: 5.9, pitch: 20, end_distance: 10, min_end_distance: 4,
     max_end_distance: 20, hole_diameter: 3.5, counterbore_diameter: 5.9, counterbore_depth: 3.3,
     mass_per_metre: 0.32, max_length: 1300, bolt: M3, rail_shoulder_height: 1.7, block_shoulder_height: 3,
     rail_corner_radius: 0.3, block_corner_radius: 0.3,
     ours: {end_distance: "Only its limits are printed; half the pitch lies within them."}}
  - {model: TM12N, size: 12, width: 12, height: 7.5, pitch: 25, end_distance: 12.5, min_end_distance: 4,
     max_end_distance: 20, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5,
     mass_per_metre: 0.61, max_length: 1300, bolt: M3, rail_shoulder_height: 2.5, block_shoulder_height: 4,
     rail_corner_radius: 0.5, block_corner_radius: 0.4,
     ours: {end_distance: "Only its limits are printed; half the pitch lies within them."}}
  - {model: TM15N, size: 15, width: 15, height: 9.5, pitch: 40, end_distance: 20, min_end_distance: 4,
     max_end_distance: 35, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5,
     mass_per_metre: 1, max_length: 1300, bolt: M3, rail_shoulder_height: 2.5, block_shoulder_height: 5,
     rail_corner_radius: 0.5, block_corner_radius: 0.5,
     ours: {end_distance: "Only its limits are printed; half the pitch lies within them."}}
blocks:
  - {model: TH07NN, rail: TM07N, form: square, height: 8, width: 17, length: 23.1, body_length: 12.3,
     clearance: 1.2, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.1, dynamic_rating: 144, static_rating: 204, roll_moment: 745, pitch_moment: 232,
     yaw_moment: 232, pitch_moment_pair: 3234, yaw_moment_pair: 3234, mass: 0.005, grease_cm3: 0.3,
     seal_lengths: {standard: 23.1, NW: 33.1}}
  - {model: TH07NL, rail: TM07N, form: square, height: 8, width: 17, length: 31.1, body_length: 20.3,
     clearance: 1.2, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 13, thread: M2,
     thread_depth: 2.1, dynamic_rating: 220, static_rating: 374, roll_moment: 1367, pitch_moment: 849,
     yaw_moment: 849, pitch_moment_pair: 7261, yaw_moment_pair: 7261, mass: 0.009, grease_cm3: 0.4,
     seal_lengths: {standard: 31.1, NW: 41.1}}
  - {model: TH09NN, rail: TM09N, form: square, height: 10, width: 20, length: 30.6, body_length: 19.2,
     clearance: 1.9, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 2.7, dynamic_rating: 220, static_rating: 374, roll_moment: 1713, pitch_moment: 849,
     yaw_moment: 849, pitch_moment_pair: 7117, yaw_moment_pair: 7117, mass: 0.013, grease_cm3: 0.4,
     seal_lengths: {standard: 30.6, NW: 40.6}}
  - {model: TH09NL, rail: TM09N, form: square, height: 10, width: 20, length: 40.9, body_length: 29.5,
     clearance: 1.9, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 2.7, dynamic_rating: 299, static_rating: 579, roll_moment: 2648, pitch_moment: 2099,
     yaw_moment: 2099, pitch_moment_pair: 14174, yaw_moment_pair: 14174, mass: 0.02, grease_cm3: 0.6,
     seal_lengths: {standard: 40.9, NW: 50.9}}
  - {model: TH12NN, rail: TM12N, form: square, height: 13, width: 27, length: 34.4, body_length: 20.6,
     clearance: 2.7, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.2, dynamic_rating: 381, static_rating: 536, roll_moment: 3269, pitch_moment: 1094,
     yaw_moment: 1094, pitch_moment_pair: 12391, yaw_moment_pair: 12391, mass: 0.024, grease_cm3: 0.9,
     seal_lengths: {standard: 34.4, NW: 44.4}}
  - {model: TH12NL, rail: TM12N, form: square, height: 13, width: 27, length: 46.9, body_length: 33.1,
     clearance: 2.7, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.2, dynamic_rating: 555, static_rating: 919, roll_moment: 5604, pitch_moment: 3437,
     yaw_moment: 3437, pitch_moment_pair: 26857, yaw_moment_pair: 26857, mass: 0.039, grease_cm3: 1.3,
     seal_lengths: {standard: 46.9, NW: 56.9}}
  - {model: TH15NN, rail: TM15N, form: square, height: 16, width: 32, length: 42.8, body_length: 27,
     clearance: 3.7, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 581, static_rating: 834, roll_moment: 6336, pitch_moment: 2316,
     yaw_moment: 2316, pitch_moment_pair: 23096, yaw_moment_pair: 23096, mass: 0.048, grease_cm3: 1.4,
     seal_lengths: {standard: 42.8, NW: 54.8}}
  - {model: TH15NL, rail: TM15N, form: square, height: 16, width: 32, length: 59.8, body_length: 44,
     clearance: 3.7, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 3.5, dynamic_rating: 860, static_rating: 1459, roll_moment: 11088, pitch_moment: 7527,
     yaw_moment: 7527, pitch_moment_pair: 52908, yaw_moment_pair: 52908, mass: 0.08, grease_cm3: 2,
     seal_lengths: {standard: 59.8, NW: 71.8}}
