# Tretter TWHS: standard ball guides with a low square block, full-ball and with spacer chain (TWHS-S).
# Figures from Tretter AG's catalog "Linear Motion Guide", edition 10/2020, model-transcribed from its text
# without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Tretter
series: TWHS
edition: "Tretter Linear Motion Guide, 10/2020"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, torque: N*m, tolerance: um}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
relubrication_months: 6
bolt_torques:
  M6: {steel: 13.7, cast iron: 9.2, aluminium: 6.8}
  M8: {steel: 30, cast iron: 20, aluminium: 15}
  M10: {steel: 68, cast iron: 45, aluminium: 33}
  M12: {steel: 120, cast iron: 78, aluminium: 58}
  M14: {steel: 157, cast iron: 105, aluminium: 78}
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.3, text: gentle speed without vibration or shocks}
  - {least: 1.2, most: 1.5, text: "low speed with moderate vibration or shocks"}
  - {least: 1.5, most: 2, text: "high speed with strong vibration or shocks"}
  - {least: 2, most: 4, text: "very high speed with strong vibration or shocks"}
options:
  preload:
    label: Preload
    default: normal
    choices:
      normal: {code: "", text: normal preload, preload: 0, preload_range: [0, 0.03], advice: "a steady load
        direction and smooth running: welding, packing and woodworking machines, conveyors"}
      G1: {text: light preload, preload: 0.08, preload_range: [0.04, 0.08], advice: "some vibration or moment
        load with high precision: robots, measuring and laser machines"}
      G2: {text: heavy preload, preload: 0.13, preload_range: [0.09, 0.13], advice: "shocks or overhung loads
        with high rigidity: lathes, machining centers, milling and grinding machines"}
      GS: {text: "special preload, agreed with the vendor"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal, advice: "conveyors, welding, textile and injection molding machines"}
      H: {text: high, advice: "gantry robots, linear actuators, XY tables"}
      P: {text: precision, advice: "precision XY tables, 3D measuring machines"}
      SP: {text: super precision, advice: "3D measuring machines, wire bonders, precision XY tables"}
      UP: {text: ultra precision, advice: "3D measuring machines, probers, exposure machines"}
  seal:
    label: Seal
    default: SS
    choices:
      UU: {text: end seals}
      SS: {text: end and inside seals}
      ZZ: {text: "end and inside seals, metal scrapers", lengthens_block: true}
      UULF: {text: "end seals, LF seals (up to 40 °C)", lengthens_block: "true", max_temperature_c: 40}
      SSLF: {text: "end and inside seals, LF seals (up to 40 °C)", lengthens_block: "true",
        max_temperature_c: 40}
      ZZLF: {text: "end and inside seals, metal scrapers, LF seals (up to 40 °C)", lengthens_block: "true",
        max_temperature_c: 40}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: A, text: bolted from below}
restrictions:
  - {when: {size: [45, 55]}, allow: {mounting: [top]}, source: "p. 78 to 83, which give these sizes no tapped
     rail"}
order_codes:
  set: "{model}-{seal}-{blocks}[-{preload}]-L{length}[-{special_ends}][-{accuracy}][-{mounting}][-{jointed}][-{rails}]"
  block: "{model}-{seal}[-{preload}][-{accuracy}]"
  rail: "{rail}-L{length}[-{special_ends}][-{accuracy}][-{mounting}][-{jointed}]"
order_marks: {jointed: JOINTED, special_ends: CUSTOMG}
order_spelling_is_ours: true
ours:
  order_codes: "The vendor prints the order of a set's fields. The separators, the L before the length and
    the Roman numeral are ours, as are the codes of single blocks and rails, which keep the fields that
    apply."
  order_marks: "The vendor has fields for a joint and for a special end distance G but prints no symbols, so
    these are words. State G with the order."
  bolt: The metric size that the printed rail hole clears.
  level_tolerance: Printed as a factor times the rail span L; worked out for L = 1000 mm.
  nipple_length: "Our reading of column E, made without the drawing."
  preload: "The vendor prints preload forces for H and S blocks without naming this series; these are the H
    figures, the higher of the two."
note: >-
  The series has no order code legend of its own; the fields are those that the other series share. The table
  of lengths with seals is read one column to the left of its heads: its figures are standard, UU, SS, ZZ,
  UULF or SSLF, and ZZLF. A scraper sits outside the end seal, so ZZ cannot have the standard length, and each
  last figure is the standard length plus what ZZ and LF add. Mecaline's RBHS has the same figures for the
  blocks that both print, and tapped rails in sizes 45 and 55.
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3150: 21, 4000: 23}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5,
     400: 5, 500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3150: 16, 4000: 17},
     P: {200: 2, 250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8,
     2000: 8.5, 2500: 9.5, 3150: 11, 4000: 12}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4,
     1250: 4.5, 1600: 5, 2000: 5.5, 2500: 6, 3150: 6.5, 4000: 7.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5,
     1250: 3, 1600: 4, 2000: 4.5, 2500: 5, 3150: 5.5, 4000: 6}}}}
  - {rail: {tolerances: {normal: {height: 80, side_offset: 100, height_variation: 25,
     side_offset_variation: 30}, H: {height: 42, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, SP: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}, UP: {height: 8, side_offset: 10, height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25], rail: {radial_clearance: {normal: [-6, 3], G1: [-16, -6], G2: [-26, -16]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [30], rail: {radial_clearance: {normal: [-7, 4], G1: [-19, -7], G2: [-31, -19]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [35], rail: {radial_clearance: {normal: [-8, 4], G1: [-22, -8], G2: [-35, -22]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [45], rail: {radial_clearance: {normal: [-10, 5], G1: [-25, -10], G2: [-40, -25]}},
     block: {nipple_part: B-PT1/8}}
  - {sizes: [55], rail: {radial_clearance: {normal: [-12, 5], G1: [-29, -12], G2: [-46, -29]}},
     block: {nipple_part: B-PT1/8}}
rails:
  - {model: TWHS25, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3, bolt: M6, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 12, rail_shoulder_height: 5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 30, G1: 22, G2: 20},
     level_tolerance: {normal: 260, G1: 170, G2: 140}, level_tolerance_span: 1000}
  - {model: TWHS30, size: 30, width: 28, height: 25.1, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 14.1, mass_per_metre: 4.85, bolt: M8, max_length: 4000,
     bottom_thread: M8, bottom_thread_depth: 15, rail_shoulder_height: 5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 40, G1: 30, G2: 27},
     level_tolerance: {normal: 340, G1: 220, G2: 180}, level_tolerance_span: 1000}
  - {model: TWHS35, size: 35, width: 34, height: 27, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 13, mass_per_metre: 6.58, bolt: M8, max_length: 4000,
     bottom_thread: M8, bottom_thread_depth: 17, rail_shoulder_height: 6, block_shoulder_height: 6,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 50, G1: 35, G2: 30},
     level_tolerance: {normal: 420, G1: 300, G2: 240}, level_tolerance_span: 1000}
  - {model: TWHS45, size: 45, width: 45, height: 32, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 9.75, bolt: M12,
     rail_shoulder_height: 8, block_shoulder_height: 8, rail_corner_radius: 1, block_corner_radius: 1,
     parallelism_tolerance: {normal: 60, G1: 40, G2: 35}, level_tolerance: {normal: 500, G1: 340, G2: 280},
     level_tolerance_span: 1000, max_length: 4000,
     ours: {max_length: The TWHS length table ends at size 35; this is the figure of TWH45.},
     note: No tapped rail is printed for this size.}
  - {model: TWHS55, size: 55, width: 53, height: 38, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 13.75, bolt: M14,
     rail_shoulder_height: 10, block_shoulder_height: 10, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     parallelism_tolerance: {normal: 70, G1: 50, G2: 45}, level_tolerance: {normal: 600, G1: 420, G2: 340},
     level_tolerance_span: 1000, max_length: 4000,
     ours: {max_length: The TWHS length table ends at size 35; this is the figure of TWH55.},
     note: No tapped rail is printed for this size.}
blocks:
  - {model: TWHS25R, rail: TWHS25, form: square, height: 36, width: 48, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6.5, nipple: M6F, nipple_length: 12, dynamic_rating: 27, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.53, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7}}
  - {model: TWHS25RL, rail: TWHS25, form: square, height: 36, width: 48, length: 102.9, body_length: 78.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6.5, nipple: M6F, nipple_length: 12, dynamic_rating: 32.8, static_rating: 43.6,
     roll_moment: 0.525, pitch_moment: 0.596, yaw_moment: 0.596, pitch_moment_pair: 2.76,
     yaw_moment_pair: 2.76, mass: 0.71, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 102.9, SS: 102.9, ZZ: 111.6, UULF: 114.9, SSLF: 114.9, ZZLF: 123.6},
     note: "The ZZ length is printed as 111.3; scrapers add 8.7 in every other size 25 figure, and TWH25RL
       has 111.6."}
  - {model: TWHS30R, rail: TWHS30, form: square, height: 42, width: 60, length: 97.8, body_length: 70.8,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 50.4, static_rating: 57.1,
     roll_moment: 0.828, pitch_moment: 0.711, yaw_moment: 0.711, pitch_moment_pair: 3.384,
     yaw_moment_pair: 3.384, mass: 0.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 97.8, SS: 97.8, ZZ: 107.7, UULF: 111.8, SSLF: 111.8, ZZLF: 121.7}}
  - {model: TWHS30RL, rail: TWHS30, form: square, height: 42, width: 60, length: 120, body_length: 93,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 60.3, static_rating: 73.6,
     roll_moment: 1.067, pitch_moment: 1.203, yaw_moment: 1.203, pitch_moment_pair: 5.506,
     yaw_moment_pair: 5.506, mass: 1.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 120, SS: 120, ZZ: 129.9, UULF: 134, SSLF: 134, ZZLF: 143.9}}
  - {model: TWHS35R, rail: TWHS35, form: square, height: 48, width: 70, length: 110, body_length: 80.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 67, static_rating: 74.6,
     roll_moment: 1.298, pitch_moment: 1.062, yaw_moment: 1.062, pitch_moment_pair: 5.012,
     yaw_moment_pair: 5.012, mass: 1.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 110, SS: 110, ZZ: 120, UULF: 124, SSLF: 124, ZZLF: 134}}
  - {model: TWHS35RL, rail: TWHS35, form: square, height: 48, width: 70, length: 135.4, body_length: 106.2,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 80.2, static_rating: 96.2,
     roll_moment: 1.674, pitch_moment: 1.797, yaw_moment: 1.797, pitch_moment_pair: 8.172,
     yaw_moment_pair: 8.172, mass: 2.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 135.4, SS: 135.4, ZZ: 145.4, UULF: 149.4, SSLF: 149.4, ZZLF: 159.4}}
  - {model: TWHS25SR, rail: TWHS25, form: square, height: 36, width: 48, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6.5, nipple: M6F, nipple_length: 12, dynamic_rating: 25.8, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.53, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7}}
  - {model: TWHS25SRL, rail: TWHS25, form: square, height: 36, width: 48, length: 102.9, body_length: 78.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6.5, nipple: M6F, nipple_length: 12, dynamic_rating: 31.7, static_rating: 43.6,
     roll_moment: 0.525, pitch_moment: 0.596, yaw_moment: 0.596, pitch_moment_pair: 2.76,
     yaw_moment_pair: 2.76, mass: 0.71, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 102.9, SS: 102.9, ZZ: 111.6, UULF: 114.9, SSLF: 114.9, ZZLF: 123.6},
     note: "The ZZ length is printed as 111.3; scrapers add 8.7 in every other size 25 figure, and TWH25RL
       has 111.6."}
  - {model: TWHS30SR, rail: TWHS30, form: square, height: 42, width: 60, length: 97.8, body_length: 70.8,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 48, static_rating: 57.1,
     roll_moment: 0.828, pitch_moment: 0.711, yaw_moment: 0.711, pitch_moment_pair: 3.384,
     yaw_moment_pair: 3.384, mass: 0.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 97.8, SS: 97.8, ZZ: 107.7, UULF: 111.8, SSLF: 111.8, ZZLF: 121.7}}
  - {model: TWHS30SRL, rail: TWHS30, form: square, height: 42, width: 60, length: 120, body_length: 93,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 58, static_rating: 73.6,
     roll_moment: 1.067, pitch_moment: 1.203, yaw_moment: 1.203, pitch_moment_pair: 5.506,
     yaw_moment_pair: 5.506, mass: 1.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 120, SS: 120, ZZ: 129.9, UULF: 134, SSLF: 134, ZZLF: 143.9}}
  - {model: TWHS35SR, rail: TWHS35, form: square, height: 48, width: 70, length: 110, body_length: 80.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 63.7, static_rating: 74.6,
     roll_moment: 1.298, pitch_moment: 1.062, yaw_moment: 1.062, pitch_moment_pair: 5.012,
     yaw_moment_pair: 5.012, mass: 1.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 110, SS: 110, ZZ: 120, UULF: 124, SSLF: 124, ZZLF: 134}}
  - {model: TWHS35SRL, rail: TWHS35, form: square, height: 48, width: 70, length: 135.4, body_length: 106.2,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 77.1, static_rating: 96.2,
     roll_moment: 1.674, pitch_moment: 1.797, yaw_moment: 1.797, pitch_moment_pair: 8.172,
     yaw_moment_pair: 8.172, mass: 2.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 135.4, SS: 135.4, ZZ: 145.4, UULF: 149.4, SSLF: 149.4, ZZLF: 159.4}}
  - {model: TWHS45SR, rail: TWHS45, form: square, height: 60, width: 86, length: 138.5, body_length: 106,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, nipple: PT1/8, nipple_length: 13, dynamic_rating: 82.9, static_rating: 95.5,
     roll_moment: 1.992, pitch_moment: 1.789, yaw_moment: 1.789, pitch_moment_pair: 8.251,
     yaw_moment_pair: 8.251, mass: 2.49, oil_cm3_per_hour: 0.3,
     note: No length with a scraper or LF seal is printed; both lengthen the block.}
  - {model: TWHS45SRL, rail: TWHS45, form: square, height: 60, width: 86, length: 170.2, body_length: 137.8,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 15, nipple: PT1/8, nipple_length: 13, dynamic_rating: 99.7, static_rating: 122.5,
     roll_moment: 2.556, pitch_moment: 2.984, yaw_moment: 2.984, pitch_moment_pair: 13.341,
     yaw_moment_pair: 13.341, mass: 3.18, oil_cm3_per_hour: 0.3,
     note: No length with a scraper or LF seal is printed; both lengthen the block.}
  - {model: TWHS55SR, rail: TWHS55, form: square, height: 70, width: 100, length: 171, body_length: 132.6,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 15, nipple: PT1/8, nipple_length: 13, dynamic_rating: 133.5, static_rating: 149.2,
     roll_moment: 3.608, pitch_moment: 3.495, yaw_moment: 3.495, pitch_moment_pair: 16.007,
     yaw_moment_pair: 16.007, mass: 4.15, oil_cm3_per_hour: 0.3,
     note: No length with a scraper or LF seal is printed; both lengthen the block.}
  - {model: TWHS55SRL, rail: TWHS55, form: square, height: 70, width: 100, length: 210.6, body_length: 172.2,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 15, nipple: PT1/8, nipple_length: 13, dynamic_rating: 160.4, static_rating: 191.4,
     roll_moment: 4.627, pitch_moment: 5.826, yaw_moment: 5.826, pitch_moment_pair: 25.899,
     yaw_moment_pair: 25.899, mass: 5.29, oil_cm3_per_hour: 0.3,
     note: No length with a scraper or LF seal is printed; both lengthen the block.}
