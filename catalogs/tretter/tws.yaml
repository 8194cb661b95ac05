# Tretter TWS: low ball guides, full-ball and with spacer chain (TWS-S).
# Figures from Tretter AG's catalog "Linear Motion Guide", edition 10/2020, model-transcribed from its text
# without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Tretter
series: TWS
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
  M4: {steel: 4, cast iron: 2.7, aluminium: 2}
  M5: {steel: 8.8, cast iron: 5.9, aluminium: 4.4}
  M6: {steel: 13.7, cast iron: 9.2, aluminium: 6.8}
  M8: {steel: 30, cast iron: 20, aluminium: 15}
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
      G1: {text: light preload, preload: 0.05, preload_range: [0.03, 0.05], advice: "some vibration or moment
        load with high precision: robots, measuring and laser machines"}
      G2: {text: heavy preload, preload: 0.08, preload_range: [0.06, 0.08], advice: "shocks or overhung loads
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
  block_material:
    label: Block material
    default: steel
    choices:
      steel: {code: "", text: carbon steel}
      stainless: {code: M, text: stainless steel}
  rail_material:
    label: Rail material
    default: steel
    choices:
      steel: {code: "", text: carbon steel}
      stainless: {code: M, text: stainless steel}
  end_plate:
    label: End plates
    default: resin
    choices:
      resin: {code: "", text: resin end plates}
      stainless: {code: I, text: stainless steel end plates}
      aluminium: {code: "N", text: aluminium end plates}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, G1, GS]}, source: "Table 5, p. 19"}
order_codes:
  set: "{stem}{block_material}{type}-{seal}-{blocks}[-{preload}][-{end_plate}]-L{length}[-{rail_material}][-{special_ends}][-{accuracy}][-{mounting}][-{jointed}][-{rails}]"
  block: "{stem}{block_material}{type}-{seal}[-{preload}][-{end_plate}][-{accuracy}]"
  rail: "{rail}-L{length}[-{rail_material}][-{special_ends}][-{accuracy}][-{mounting}][-{jointed}]"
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
  flange_thickness: "Our reading of column T1, made without the drawing."
  nipple_length: "Our reading of column E, made without the drawing."
note: >-
  The table of lengths with seals is read one column to the left of its heads: its figures are standard, UU,
  SS, ZZ, UULF or SSLF, and ZZLF. A scraper sits outside the end seal, so ZZ cannot have the standard length,
  and each last figure is the standard length plus what ZZ and LF add. Stainless blocks and rails have no
  ratings or maximum length of their own in the catalog. Mecaline's RBS has the same figures, but for the roll
  moment of 25R: 0.398 kN·m against 0.393 here.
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
  - {sizes: [15], rail: {radial_clearance: {normal: [-4, 2], G1: [-12, -4]}}, block: {nipple_part: A-M4}}
  - {sizes: [20], rail: {radial_clearance: {normal: [-5, 2], G1: [-14, -5], G2: [-23, -14]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [25], rail: {radial_clearance: {normal: [-6, 3], G1: [-16, -6], G2: [-26, -16]}},
     block: {nipple_part: B-M6F}}
rails:
  - {model: TWS15, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.3, bolt: M4, max_length: 4000,
     bottom_thread: M5, bottom_thread_depth: 8, rail_shoulder_height: 2.5, block_shoulder_height: 4,
     rail_corner_radius: 0.5, block_corner_radius: 0.1, parallelism_tolerance: {normal: 25, G1: 18},
     level_tolerance: {normal: 260, G1: 170}, level_tolerance_span: 1000}
  - {model: TWS20, size: 20, width: 20, height: 16.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.2, bolt: M5, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 10, rail_shoulder_height: 4, block_shoulder_height: 5,
     rail_corner_radius: 0.5, block_corner_radius: 1, parallelism_tolerance: {normal: 25, G1: 20, G2: 18},
     level_tolerance: {normal: 260, G1: 170, G2: 100}, level_tolerance_span: 1000}
  - {model: TWS25, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3, bolt: M6, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 12, rail_shoulder_height: 5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 30, G1: 22, G2: 20},
     level_tolerance: {normal: 260, G1: 170, G2: 140}, level_tolerance_span: 1000}
blocks:
  - {model: TWS15C, rail: TWS15, form: square, height: 24, width: 34, length: 40.2, body_length: 24,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 6, nipple: M4,
     nipple_length: 6, dynamic_rating: 9, static_rating: 10, roll_moment: 0.079, pitch_moment: 0.042,
     yaw_moment: 0.042, pitch_moment_pair: 0.224, yaw_moment_pair: 0.224, mass: 0.096, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 40.2, SS: 40.2, ZZ: 46.9, UULF: 52.2, SSLF: 52.2, ZZLF: 58.9},
     code_fields: {stem: TWS15, type: C}}
  - {model: TWS15R, rail: TWS15, form: square, height: 24, width: 34, length: 56.9, body_length: 40.7,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple: M4, nipple_length: 6, dynamic_rating: 12.6, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.156, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 56.9, SS: 56.9, ZZ: 63.6, UULF: 68.9, SSLF: 68.9, ZZLF: 75.6},
     code_fields: {stem: TWS15, type: R}}
  - {model: TWS20C, rail: TWS20, form: square, height: 28, width: 42, length: 47.2, body_length: 27.6,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple: M6F,
     nipple_length: 12, dynamic_rating: 12, static_rating: 13.1, roll_moment: 0.137, pitch_moment: 0.063,
     yaw_moment: 0.063, pitch_moment_pair: 0.342, yaw_moment_pair: 0.342, mass: 0.153, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 47.2, SS: 47.2, ZZ: 55.9, UULF: 59.2, SSLF: 59.2, ZZLF: 67.9},
     code_fields: {stem: TWS20, type: C}}
  - {model: TWS20R, rail: TWS20, form: square, height: 28, width: 42, length: 66.3, body_length: 46.7,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple: M6F, nipple_length: 12, dynamic_rating: 16.8, static_rating: 21.2,
     roll_moment: 0.223, pitch_moment: 0.173, yaw_moment: 0.173, pitch_moment_pair: 0.838,
     yaw_moment_pair: 0.838, mass: 0.246, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 66.3, SS: 66.3, ZZ: 75, UULF: 78.3, SSLF: 78.3, ZZLF: 87},
     code_fields: {stem: TWS20, type: R}}
  - {model: TWS25C, rail: TWS25, form: square, height: 33, width: 48, length: 59.1, body_length: 34.4,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9, nipple: M6F,
     nipple_length: 12, dynamic_rating: 19.2, static_rating: 20.4, roll_moment: 0.246, pitch_moment: 0.123,
     yaw_moment: 0.123, pitch_moment_pair: 0.67, yaw_moment_pair: 0.67, mass: 0.254, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 59.1, SS: 59.1, ZZ: 67.8, UULF: 71.1, SSLF: 71.1, ZZLF: 79.8},
     code_fields: {stem: TWS25, type: C}}
  - {model: TWS25R, rail: TWS25, form: square, height: 33, width: 48, length: 83, body_length: 58.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 27, static_rating: 33.1,
     roll_moment: 0.393, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.413, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWS25, type: R},
     note: The roll moment is kept as printed; the other blocks with this C0 have 0.398.}
  - {model: TWS15SC, rail: TWS15, form: square, height: 24, width: 34, length: 40.2, body_length: 24,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 6, nipple: M4,
     nipple_length: 6, dynamic_rating: 8.3, static_rating: 10, roll_moment: 0.079, pitch_moment: 0.042,
     yaw_moment: 0.042, pitch_moment_pair: 0.224, yaw_moment_pair: 0.224, mass: 0.096, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 40.2, SS: 40.2, ZZ: 46.9, UULF: 52.2, SSLF: 52.2, ZZLF: 58.9},
     code_fields: {stem: TWS15, type: SC}}
  - {model: TWS15SR, rail: TWS15, form: square, height: 24, width: 34, length: 56.9, body_length: 40.7,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple: M4, nipple_length: 6, dynamic_rating: 12.1, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.156, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 56.9, SS: 56.9, ZZ: 63.6, UULF: 68.9, SSLF: 68.9, ZZLF: 75.6},
     code_fields: {stem: TWS15, type: SR}}
  - {model: TWS20SC, rail: TWS20, form: square, height: 28, width: 42, length: 47.2, body_length: 27.6,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple: M6F,
     nipple_length: 12, dynamic_rating: 11.1, static_rating: 13.1, roll_moment: 0.137, pitch_moment: 0.063,
     yaw_moment: 0.063, pitch_moment_pair: 0.342, yaw_moment_pair: 0.342, mass: 0.153, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 47.2, SS: 47.2, ZZ: 55.9, UULF: 59.2, SSLF: 59.2, ZZLF: 67.9},
     code_fields: {stem: TWS20, type: SC}}
  - {model: TWS20SR, rail: TWS20, form: square, height: 28, width: 42, length: 66.3, body_length: 46.7,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple: M6F, nipple_length: 12, dynamic_rating: 16.1, static_rating: 21.2,
     roll_moment: 0.223, pitch_moment: 0.173, yaw_moment: 0.173, pitch_moment_pair: 0.838,
     yaw_moment_pair: 0.838, mass: 0.246, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 66.3, SS: 66.3, ZZ: 75, UULF: 78.3, SSLF: 78.3, ZZLF: 87},
     code_fields: {stem: TWS20, type: SR}}
  - {model: TWS25SC, rail: TWS25, form: square, height: 33, width: 48, length: 59.1, body_length: 34.4,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9, nipple: M6F,
     nipple_length: 12, dynamic_rating: 17.9, static_rating: 20.4, roll_moment: 0.246, pitch_moment: 0.123,
     yaw_moment: 0.123, pitch_moment_pair: 0.67, yaw_moment_pair: 0.67, mass: 0.254, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 59.1, SS: 59.1, ZZ: 67.8, UULF: 71.1, SSLF: 71.1, ZZLF: 79.8},
     code_fields: {stem: TWS25, type: SC}}
  - {model: TWS25SR, rail: TWS25, form: square, height: 33, width: 48, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 25.8, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.413, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWS25, type: SR}}
  - {model: TWS15SCF, rail: TWS15, form: flanged, height: 24, width: 52, length: 40.2, body_length: 24,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, thread: M5, flange_thickness: 7, nipple: M4,
     nipple_length: 6, dynamic_rating: 8.3, static_rating: 10, roll_moment: 0.079, pitch_moment: 0.042,
     yaw_moment: 0.042, pitch_moment_pair: 0.224, yaw_moment_pair: 0.224, mass: 0.125, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 40.2, SS: 40.2, ZZ: 46.9, UULF: 52.2, SSLF: 52.2, ZZLF: 58.9},
     code_fields: {stem: TWS15, type: SCF},
     note: "Side offset is printed as 9.5; the block and rail widths give (52 - 15) / 2 = 18.5, as in the
       TWS-F table."}
  - {model: TWS15SF, rail: TWS15, form: flanged, height: 24, width: 52, length: 56.9, body_length: 40.7,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     flange_thickness: 7, nipple: M4, nipple_length: 6, dynamic_rating: 12.1, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.203, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 56.9, SS: 56.9, ZZ: 63.6, UULF: 68.9, SSLF: 68.9, ZZLF: 75.6},
     code_fields: {stem: TWS15, type: SF},
     note: "Side offset is printed as 9.5; the block and rail widths give (52 - 15) / 2 = 18.5, as in the
       TWS-F table."}
  - {model: TWS20SCF, rail: TWS20, form: flanged, height: 28, width: 59, length: 47.2, body_length: 27.6,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, flange_thickness: 9, nipple: M6F,
     nipple_length: 12, dynamic_rating: 11.1, static_rating: 13.1, roll_moment: 0.137, pitch_moment: 0.063,
     yaw_moment: 0.063, pitch_moment_pair: 0.342, yaw_moment_pair: 0.342, mass: 0.187, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 47.2, SS: 47.2, ZZ: 55.9, UULF: 59.2, SSLF: 59.2, ZZLF: 67.9},
     code_fields: {stem: TWS20, type: SCF},
     note: "Side offset is printed as 11; the block and rail widths give (59 - 20) / 2 = 19.5, as in the
       TWS-F table."}
  - {model: TWS20SF, rail: TWS20, form: flanged, height: 28, width: 59, length: 66.3, body_length: 46.7,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     flange_thickness: 9, nipple: M6F, nipple_length: 12, dynamic_rating: 16.1, static_rating: 21.2,
     roll_moment: 0.223, pitch_moment: 0.173, yaw_moment: 0.173, pitch_moment_pair: 0.838,
     yaw_moment_pair: 0.838, mass: 0.301, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 66.3, SS: 66.3, ZZ: 75, UULF: 78.3, SSLF: 78.3, ZZLF: 87},
     code_fields: {stem: TWS20, type: SF},
     note: "Side offset is printed as 11; the block and rail widths give (59 - 20) / 2 = 19.5, as in the
       TWS-F table."}
  - {model: TWS25SCF, rail: TWS25, form: flanged, height: 33, width: 73, length: 59.1, body_length: 34.4,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, thread: M8, flange_thickness: 10, nipple: M6F,
     nipple_length: 12, dynamic_rating: 17.9, static_rating: 20.4, roll_moment: 0.246, pitch_moment: 0.123,
     yaw_moment: 0.123, pitch_moment_pair: 0.67, yaw_moment_pair: 0.67, mass: 0.32, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 59.1, SS: 59.1, ZZ: 67.8, UULF: 71.1, SSLF: 71.1, ZZLF: 79.8},
     code_fields: {stem: TWS25, type: SCF},
     note: "Side offset is printed as 12.5; the block and rail widths give (73 - 23) / 2 = 25, as in the
       TWS-F table."}
  - {model: TWS25SF, rail: TWS25, form: flanged, height: 33, width: 73, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     flange_thickness: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 25.8, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.527, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWS25, type: SF},
     note: "Side offset is printed as 12.5; the block and rail widths give (73 - 23) / 2 = 25, as in the
       TWS-F table."}
left_out:
  - {model: TWS15CF, reason: Our copy of the catalog has its ratings but not its block dimensions.}
  - {model: TWS15F, reason: Our copy of the catalog has its ratings but not its block dimensions.}
  - {model: TWS20CF, reason: Our copy of the catalog has its ratings but not its block dimensions.}
  - {model: TWS20F, reason: Our copy of the catalog has its ratings but not its block dimensions.}
  - {model: TWS25CF, reason: Our copy of the catalog has its ratings but not its block dimensions.}
  - {model: TWS25F, reason: Our copy of the catalog has its ratings but not its block dimensions.}
