# HIWIN MGN-O series. Figures from HIWIN's linear guideway catalog G99TE20-1808, page 87 and those before,
# model-transcribed.
format: 1
vendor: HIWIN
series: MGN-O
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: kN, moment: N*m, torque: N*cm, tolerance: um}
load_rule: {smaller_share: 0.5}
friction_coefficient: 0.004
bolt_torques:
  M2: {steel: 57, cast iron: 39.2, aluminium: 29.4}
  M3: {steel: 186, cast iron: 127, aluminium: 98}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  nipple: "Our reading of column Gn, made without the drawing, where it is a thread."
  order_codes: "The printed codes have -O after other options, as in +U/RC/-O. Where there are none, we write
    -O alone."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      ZF: {text: clearance, preload: 0, has_play: true}
      Z0: {text: no preload, preload: 0}
      Z1: {text: preload 0.02 C, preload: 0.02}
  accuracy:
    label: Accuracy
    default: C
    choices:
      C: {text: normal}
      H: {text: high}
      P: {text: precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      U: {text: with bottom seals}
  material:
    label: Material
    default: stainless
    choices:
      stainless: {code: M, text: stainless steel}
      carbon: {code: "", text: carbon steel}
      HC: {text: "carbon steel, hard chrome"}
      NC: {text: "carbon steel, black chrome"}
  cap:
    label: Hole caps
    default: standard
    choices:
      standard: {code: "", text: standard caps}
      RC: {text: reinforced caps}
  block_design:
    label: Block design
    default: standard
    choices:
      standard: {code: "", text: as in the catalog}
      special: {code: E, text: "special, to your drawing"}
restrictions:
  - {when: {accuracy: [H, P]}, allow: {preload: [Z0, Z1]}}
  - {when: {size: [5, 7]}, allow: {seal: [standard]}}
  - {when: {size: [5, 7, 9]}, allow: {cap: [standard]}}
  - {when: {size: [5]}, allow: {material: [stainless]}}
order_codes:
  set: "{block_type}{block_design}{blocks}R{length}{special_ends}{preload}{accuracy}{material}{rails}[+{seal/cap}/]-O"
  block: "{block_type}{block_design}{preload}{accuracy}{material}[+{seal}/]-O"
  rail: "{rail}R{length}{special_ends}{accuracy}{material}[+{cap}]"
order_marks: {special_ends: E}
by_size:
  - {rail: {radial_clearance: {ZF: [4, 10]}, tolerances: {C: {height: 40, side_offset: 40,
     height_variation: 30, side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}, running_parallelism: {C: {50: 12, 80: 13, 125: 14, 200: 15, 250: 16,
     315: 17, 400: 18, 500: 19, 630: 20, 800: 22, 1000: 23, 1200: 25, 1300: 25, 1400: 26, 1500: 27, 1600: 28,
     1700: 29, 1800: 30, 1900: 30, 2000: 31}, H: {50: 6, 80: 7, 125: 8, 200: 9, 250: 10, 315: 11, 400: 11,
     500: 12, 630: 13, 800: 14, 1000: 16, 1200: 18, 1300: 18, 1400: 19, 1500: 19, 1600: 20, 1700: 20,
     1800: 21, 1900: 21, 2000: 22}, P: {50: 2, 80: 3, 125: 3.5, 200: 4, 250: 5, 315: 5, 400: 6, 500: 6,
     630: 7, 800: 8, 1000: 9, 1200: 11, 1300: 11, 1400: 12, 1500: 12, 1600: 13, 1700: 14, 1800: 14, 1900: 15,
     2000: 15}}}}
rails:
  - {model: MGNR5, size: 5, width: 5, height: 3.6, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 3.6, counterbore_depth: 0.8, bolt: M2x6, mass_per_metre: 0.15, max_length: 250,
     max_end_distance: 7.5, rail_corner_radius: 0.1, block_corner_radius: 0.2, rail_shoulder_height: 1.2,
     block_shoulder_height: 2, parallelism_tolerance: {ZF: 2, Z0: 2, Z1: 2}, level_tolerance: {ZF: 20, Z0: 20,
     Z1: 2}, level_tolerance_span: 200}
  - {model: MGNR7, size: 7, width: 7, height: 4.8, pitch: 15, end_distance: 5, min_end_distance: 5,
     max_end_distance: 7.5, hole_diameter: 2.4, counterbore_diameter: 4.2, counterbore_depth: 2.3, bolt: M2x6,
     mass_per_metre: 0.22, max_length: 600, rail_corner_radius: 0.2, block_corner_radius: 0.2,
     rail_shoulder_height: 1.2, block_shoulder_height: 3, parallelism_tolerance: {ZF: 3, Z0: 3, Z1: 3},
     level_tolerance: {ZF: 25, Z0: 25, Z1: 3}, level_tolerance_span: 200}
  - {model: MGNR9, size: 9, width: 9, height: 6.5, pitch: 20, end_distance: 7.5, min_end_distance: 5,
     max_end_distance: 10, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.5, bolt: M3x8,
     mass_per_metre: 0.38, max_length: 1200, max_length_with: {material=carbon: 1000, material=HC: 1000,
     material=NC: 1000}, rail_corner_radius: 0.2, block_corner_radius: 0.3, rail_shoulder_height: 1.7,
     block_shoulder_height: 3, parallelism_tolerance: {ZF: 4, Z0: 4, Z1: 3}, level_tolerance: {ZF: 35, Z0: 35,
     Z1: 6}, level_tolerance_span: 200}
  - {model: MGNR12, size: 12, width: 12, height: 8, pitch: 25, end_distance: 10, min_end_distance: 5,
     max_end_distance: 12.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x8,
     mass_per_metre: 0.65, max_length: 2000, rail_corner_radius: 0.3, block_corner_radius: 0.4,
     rail_shoulder_height: 1.7, block_shoulder_height: 4, parallelism_tolerance: {ZF: 9, Z0: 9, Z1: 5},
     level_tolerance: {ZF: 50, Z0: 50, Z1: 12}, level_tolerance_span: 200}
  - {model: MGNR15, size: 15, width: 15, height: 10, pitch: 40, end_distance: 15, min_end_distance: 6,
     max_end_distance: 20, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x10,
     mass_per_metre: 1.06, max_length: 2000, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 2.5, block_shoulder_height: 5, parallelism_tolerance: {ZF: 10, Z0: 10, Z1: 6},
     level_tolerance: {ZF: 60, Z0: 60, Z1: 20}, level_tolerance_span: 200}
blocks:
  - {model: MGN5C-O, rail: MGNR5, form: square, height: 6, width: 12, length: 16, body_length: 9.6,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 0.54, static_rating: 0.84, roll_moment: 2, pitch_moment: 1.3, yaw_moment: 1.3,
     mass: 0.003, code_fields: {block_type: MGN5C}, also_named: [MGN5C]}
  - {model: MGN5H-O, rail: MGNR5, form: square, height: 6, width: 12, length: 19, body_length: 12.6,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 0.67, static_rating: 1.08, roll_moment: 2.6, pitch_moment: 2.3, yaw_moment: 2.3,
     mass: 0.004, code_fields: {block_type: MGN5H}, also_named: [MGN5H]}
  - {model: MGN7C-O, rail: MGNR7, form: square, height: 8, width: 17, length: 22.5, body_length: 13.5,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.5, dynamic_rating: 0.98, static_rating: 1.24, roll_moment: 4.70, pitch_moment: 2.84,
     yaw_moment: 2.84, mass: 0.008, code_fields: {block_type: MGN7C}}
  - {model: MGN7H-O, rail: MGNR7, form: square, height: 8, width: 17, length: 30.8, body_length: 21.8,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 13, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1.37, static_rating: 1.96, roll_moment: 7.64, pitch_moment: 4.80,
     yaw_moment: 4.80, mass: 0.012, code_fields: {block_type: MGN7H}}
  - {model: MGN9C-O, rail: MGNR9, form: square, height: 10, width: 20, length: 30, body_length: 19.4,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 2.01, static_rating: 2.84, roll_moment: 13.05, pitch_moment: 8.97,
     yaw_moment: 8.97, mass: 0.012, code_fields: {block_type: MGN9C}}
  - {model: MGN9H-O, rail: MGNR9, form: square, height: 10, width: 20, length: 39.9, body_length: 29.3,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 3, dynamic_rating: 2.5, static_rating: 3.93, roll_moment: 19.71, pitch_moment: 21.47,
     yaw_moment: 21.47, mass: 0.02, code_fields: {block_type: MGN9H}}
  - {model: MGN12C-O, rail: MGNR12, form: square, height: 13, width: 27, length: 35, body_length: 22,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 2.84, static_rating: 3.92, roll_moment: 25.48, pitch_moment: 13.72,
     yaw_moment: 13.72, mass: 0.025, code_fields: {block_type: MGN12C}}
  - {model: MGN12H-O, rail: MGNR12, form: square, height: 13, width: 27, length: 47.6, body_length: 34.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.27, static_rating: 5.9, roll_moment: 38.4, pitch_moment: 37.49,
     yaw_moment: 37.49, mass: 0.047, code_fields: {block_type: MGN12H}}
  - {model: MGN15C-O, rail: MGNR15, form: square, height: 16, width: 32, length: 41.3, body_length: 26.7,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 4, nipple: M3, nipple_length: 4.50, dynamic_rating: 4.61, static_rating: 5.59,
     roll_moment: 45.08, pitch_moment: 21.56, yaw_moment: 21.56, mass: 0.057,
     code_fields: {block_type: MGN15C}}
  - {model: MGN15H-O, rail: MGNR15, form: square, height: 16, width: 32, length: 58, body_length: 43.4,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 4, nipple: M3, nipple_length: 4.50, dynamic_rating: 6.37, static_rating: 9.11,
     roll_moment: 73.5, pitch_moment: 57.82, yaw_moment: 57.82, mass: 0.088,
     code_fields: {block_type: MGN15H}}
left_out:
  - {model: MGN5HL-O, reason: "Its two holes lie on the center line, so it has no hole spacing across."}
