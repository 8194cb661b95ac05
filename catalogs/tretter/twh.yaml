# Tretter TWH: standard ball guides, full-ball and with spacer chain (TWH-S).
# Figures from Tretter AG's catalog "Linear Motion Guide", edition 10/2020, model-transcribed from its text
# without the drawings. docs/reference/catalogs.md compares the two vendors.
format: 1
vendor: Tretter
series: TWH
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
  ratings or maximum length of their own in the catalog. Mecaline's RBH has the same figures, but for the
  clearance of size 15 with spacer chain: 4.7 mm against 4.5 here.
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
  - {sizes: [30], rail: {radial_clearance: {normal: [-7, 4], G1: [-19, -7], G2: [-31, -19]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [35], rail: {radial_clearance: {normal: [-8, 4], G1: [-22, -8], G2: [-35, -22]}},
     block: {nipple_part: B-M6F}}
  - {sizes: [45], rail: {radial_clearance: {normal: [-10, 5], G1: [-25, -10], G2: [-40, -25]}},
     block: {nipple_part: B-PT1/8}}
  - {sizes: [55], rail: {radial_clearance: {normal: [-12, 5], G1: [-29, -12], G2: [-46, -29]}},
     block: {nipple_part: B-PT1/8}}
rails:
  - {model: TWH15, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.3, bolt: M4, max_length: 4000,
     bottom_thread: M5, bottom_thread_depth: 8, rail_shoulder_height: 3, block_shoulder_height: 4,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, parallelism_tolerance: {normal: 25, G1: 18},
     level_tolerance: {normal: 260, G1: 170}, level_tolerance_span: 1000}
  - {model: TWH20, size: 20, width: 20, height: 16.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.2, bolt: M5, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 10, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, parallelism_tolerance: {normal: 25, G1: 20, G2: 18},
     level_tolerance: {normal: 260, G1: 170, G2: 100}, level_tolerance_span: 1000}
  - {model: TWH25, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3, bolt: M6, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 12, rail_shoulder_height: 5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 30, G1: 22, G2: 20},
     level_tolerance: {normal: 260, G1: 170, G2: 140}, level_tolerance_span: 1000}
  - {model: TWH30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.85, bolt: M8, max_length: 4000,
     bottom_thread: M8, bottom_thread_depth: 15, rail_shoulder_height: 5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 40, G1: 30, G2: 27},
     level_tolerance: {normal: 340, G1: 220, G2: 180}, level_tolerance_span: 1000}
  - {model: TWH35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.58, bolt: M8, max_length: 4000,
     bottom_thread: M8, bottom_thread_depth: 17, rail_shoulder_height: 6, block_shoulder_height: 6,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 50, G1: 35, G2: 30},
     level_tolerance: {normal: 420, G1: 300, G2: 240}, level_tolerance_span: 1000}
  - {model: TWH45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11.03, bolt: M12, max_length: 4000,
     bottom_thread: M12, bottom_thread_depth: 24, rail_shoulder_height: 8, block_shoulder_height: 8,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 60, G1: 40, G2: 35},
     level_tolerance: {normal: 500, G1: 340, G2: 280}, level_tolerance_span: 1000}
  - {model: TWH45S, size: 45, width: 45, height: 32, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 9.75, bolt: M12, max_length: 4000,
     bottom_thread: M12, bottom_thread_depth: 24, rail_shoulder_height: 8, block_shoulder_height: 8,
     rail_corner_radius: 1, block_corner_radius: 1, parallelism_tolerance: {normal: 60, G1: 40, G2: 35},
     level_tolerance: {normal: 500, G1: 340, G2: 280}, level_tolerance_span: 1000,
     ours: {model: "The S is ours. Spacer chain blocks of this size have a lower rail than TWH45, and the
       vendor gives it no name of its own."},
     note: "Height is printed as 38; that is the heavier full-ball rail's. TWHS45SR has the same lengths and
       ratings as these blocks, on a rail of the same kg/m that is 32 high."}
  - {model: TWH55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.26, bolt: M14, max_length: 4000,
     bottom_thread: M14, bottom_thread_depth: 24, rail_shoulder_height: 10, block_shoulder_height: 10,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, parallelism_tolerance: {normal: 70, G1: 50, G2: 45},
     level_tolerance: {normal: 600, G1: 420, G2: 340}, level_tolerance_span: 1000}
  - {model: TWH55S, size: 55, width: 53, height: 38, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 13.75, bolt: M14, max_length: 4000,
     bottom_thread: M14, bottom_thread_depth: 24, rail_shoulder_height: 10, block_shoulder_height: 10,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, parallelism_tolerance: {normal: 70, G1: 50, G2: 45},
     level_tolerance: {normal: 600, G1: 420, G2: 340}, level_tolerance_span: 1000,
     ours: {model: "The S is ours. Spacer chain blocks of this size have a lower rail than TWH55, and the
       vendor gives it no name of its own."},
     note: "Height is printed as 44; that is the heavier full-ball rail's. TWHS55SR has the same lengths and
       ratings as these blocks, on a rail of the same kg/m that is 38 high."}
blocks:
  - {model: TWH15F, rail: TWH15, form: flanged, height: 24, width: 47, length: 57, body_length: 40.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 11, nipple: M4, nipple_length: 6, dynamic_rating: 12.6, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.19, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 57, SS: 57, ZZ: 63.7, UULF: 69, SSLF: 69, ZZLF: 75.7},
     code_fields: {stem: TWH15, type: F}}
  - {model: TWH15FL, rail: TWH15, form: flanged, height: 24, width: 47, length: 65.3, body_length: 49.1,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 11, nipple: M4, nipple_length: 6, dynamic_rating: 14.3, static_rating: 19.3,
     roll_moment: 0.154, pitch_moment: 0.165, yaw_moment: 0.165, pitch_moment_pair: 0.769,
     yaw_moment_pair: 0.769, mass: 0.24, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 65.3, SS: 65.3, ZZ: 72, UULF: 77.3, SSLF: 77.3, ZZLF: 84},
     code_fields: {stem: TWH15, type: FL}}
  - {model: TWH20F, rail: TWH20, form: flanged, height: 30, width: 63, length: 72.7, body_length: 53.1,
     clearance: 6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 18.3, static_rating: 23.9,
     roll_moment: 0.251, pitch_moment: 0.221, yaw_moment: 0.221, pitch_moment_pair: 1.049,
     yaw_moment_pair: 1.049, mass: 0.41, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 72.7, SS: 72.7, ZZ: 81.4, UULF: 84.7, SSLF: 84.7, ZZLF: 93.4},
     code_fields: {stem: TWH20, type: F}}
  - {model: TWH20FL, rail: TWH20, form: flanged, height: 30, width: 63, length: 88.6, body_length: 69,
     clearance: 6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 21.8, static_rating: 30.7,
     roll_moment: 0.322, pitch_moment: 0.37, yaw_moment: 0.37, pitch_moment_pair: 1.692,
     yaw_moment_pair: 1.692, mass: 0.54, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 88.6, SS: 88.6, ZZ: 97.3, UULF: 100.6, SSLF: 100.6, ZZLF: 109.3},
     code_fields: {stem: TWH20, type: FL}}
  - {model: TWH25F, rail: TWH25, form: flanged, height: 36, width: 70, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 16, nipple: M6F, nipple_length: 12, dynamic_rating: 27, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.61, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWH25, type: F}}
  - {model: TWH25FL, rail: TWH25, form: flanged, height: 36, width: 70, length: 102.9, body_length: 78.2,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 16, nipple: M6F, nipple_length: 12, dynamic_rating: 32.8, static_rating: 43.6,
     roll_moment: 0.525, pitch_moment: 0.596, yaw_moment: 0.596, pitch_moment_pair: 2.76,
     yaw_moment_pair: 2.76, mass: 0.82, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 102.9, SS: 102.9, ZZ: 111.6, UULF: 114.9, SSLF: 114.9, ZZLF: 123.6},
     code_fields: {stem: TWH25, type: FL}}
  - {model: TWH30F, rail: TWH30, form: flanged, height: 42, width: 90, length: 97.8, body_length: 70.8,
     clearance: 7.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 18, nipple: M6F, nipple_length: 12, dynamic_rating: 50.4, static_rating: 57.1,
     roll_moment: 0.828, pitch_moment: 0.711, yaw_moment: 0.711, pitch_moment_pair: 3.384,
     yaw_moment_pair: 3.384, mass: 1.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 97.8, SS: 97.8, ZZ: 107.7, UULF: 111.8, SSLF: 111.8, ZZLF: 121.7},
     code_fields: {stem: TWH30, type: F}}
  - {model: TWH30FL, rail: TWH30, form: flanged, height: 42, width: 90, length: 120, body_length: 93,
     clearance: 7.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 18, nipple: M6F, nipple_length: 12, dynamic_rating: 60.3, static_rating: 73.6,
     roll_moment: 1.067, pitch_moment: 1.203, yaw_moment: 1.203, pitch_moment_pair: 5.506,
     yaw_moment_pair: 5.506, mass: 1.3, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 120, SS: 120, ZZ: 129.9, UULF: 134, SSLF: 134, ZZLF: 143.9},
     code_fields: {stem: TWH30, type: FL},
     note: "Printed as a first \"TWH 35FL\"; its height, width, holes and rail are those of size 30."}
  - {model: TWH35F, rail: TWH35, form: flanged, height: 48, width: 100, length: 110, body_length: 80.8,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 21, nipple: M6F, nipple_length: 12, dynamic_rating: 67, static_rating: 74.6,
     roll_moment: 1.298, pitch_moment: 1.062, yaw_moment: 1.062, pitch_moment_pair: 5.012,
     yaw_moment_pair: 5.012, mass: 1.6, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 110, SS: 110, ZZ: 120, UULF: 124, SSLF: 124, ZZLF: 134},
     code_fields: {stem: TWH35, type: F}}
  - {model: TWH35FL, rail: TWH35, form: flanged, height: 48, width: 100, length: 135.4, body_length: 106.2,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 21, nipple: M6F, nipple_length: 12, dynamic_rating: 80.2, static_rating: 96.2,
     roll_moment: 1.674, pitch_moment: 1.797, yaw_moment: 1.797, pitch_moment_pair: 8.172,
     yaw_moment_pair: 8.172, mass: 2.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 135.4, SS: 135.4, ZZ: 145.4, UULF: 149.4, SSLF: 149.4, ZZLF: 159.4},
     code_fields: {stem: TWH35, type: FL}}
  - {model: TWH45F, rail: TWH45, form: flanged, height: 60, width: 120, length: 139, body_length: 101.9,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, nipple: PT1/8, nipple_length: 16, dynamic_rating: 108.5, static_rating: 116.4,
     roll_moment: 2.275, pitch_moment: 2.86, yaw_moment: 2.86, pitch_moment_pair: 9.912,
     yaw_moment_pair: 9.912, mass: 2.83, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 139, SS: 139, ZZ: 148.9, UULF: 154, SSLF: 154, ZZLF: 163.9},
     code_fields: {stem: TWH45, type: F},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 2.1 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH45FL, rail: TWH45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 133.7,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, nipple: PT1/8, nipple_length: 16, dynamic_rating: 129.7, static_rating: 150.1,
     roll_moment: 2.935, pitch_moment: 4.533, yaw_moment: 4.533, pitch_moment_pair: 16.161,
     yaw_moment_pair: 16.161, mass: 3.7, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 170.8, SS: 170.8, ZZ: 180.7, UULF: 185.8, SSLF: 185.8, ZZLF: 195.7},
     code_fields: {stem: TWH45, type: FL},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 3.5 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH55F, rail: TWH55, form: flanged, height: 70, width: 140, length: 163, body_length: 117.5,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 17, nipple: PT1/8, nipple_length: 16, dynamic_rating: 155.9, static_rating: 161.5,
     roll_moment: 3.779, pitch_moment: 4.654, yaw_moment: 4.654, pitch_moment_pair: 16.016,
     yaw_moment_pair: 16.016, mass: 4.36, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 163, SS: 163, ZZ: 172.9, UULF: 179, SSLF: 179, ZZLF: 188.9},
     code_fields: {stem: TWH55, type: F},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 3.3 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH55FL, rail: TWH55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 155.6,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 17, nipple: PT1/8, nipple_length: 16, dynamic_rating: 187.5, static_rating: 210.1,
     roll_moment: 4.916, pitch_moment: 7.468, yaw_moment: 7.468, pitch_moment_pair: 26.493,
     yaw_moment_pair: 26.493, mass: 5.76, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 201.1, SS: 201.1, ZZ: 211, UULF: 217.1, SSLF: 217.1, ZZLF: 227},
     code_fields: {stem: TWH55, type: FL},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 5.8 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH15R, rail: TWH15, form: square, height: 28, width: 34, length: 57, body_length: 40.8,
     clearance: 4.7, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple: M4, nipple_length: 6, dynamic_rating: 12.6, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.18, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 57, SS: 57, ZZ: 63.7, UULF: 69, SSLF: 69, ZZLF: 75.7},
     code_fields: {stem: TWH15, type: R}}
  - {model: TWH15RL, rail: TWH15, form: square, height: 28, width: 34, length: 65.3, body_length: 49.1,
     clearance: 4.7, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple: M4, nipple_length: 6, dynamic_rating: 14.3, static_rating: 19.3,
     roll_moment: 0.154, pitch_moment: 0.165, yaw_moment: 0.165, pitch_moment_pair: 0.769,
     yaw_moment_pair: 0.769, mass: 0.23, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 65.3, SS: 65.3, ZZ: 72, UULF: 77.3, SSLF: 77.3, ZZLF: 84},
     code_fields: {stem: TWH15, type: RL}}
  - {model: TWH20R, rail: TWH20, form: square, height: 30, width: 44, length: 72.7, body_length: 53.1,
     clearance: 6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple: M6F, nipple_length: 12, dynamic_rating: 18.3, static_rating: 23.9,
     roll_moment: 0.251, pitch_moment: 0.221, yaw_moment: 0.221, pitch_moment_pair: 1.049,
     yaw_moment_pair: 1.049, mass: 0.31, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 72.7, SS: 72.7, ZZ: 81.4, UULF: 84.7, SSLF: 84.7, ZZLF: 93.4},
     code_fields: {stem: TWH20, type: R}}
  - {model: TWH20RL, rail: TWH20, form: square, height: 30, width: 44, length: 88.6, body_length: 69,
     clearance: 6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple: M6F, nipple_length: 12, dynamic_rating: 21.8, static_rating: 30.7,
     roll_moment: 0.322, pitch_moment: 0.37, yaw_moment: 0.37, pitch_moment_pair: 1.692,
     yaw_moment_pair: 1.692, mass: 0.41, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 88.6, SS: 88.6, ZZ: 97.3, UULF: 100.6, SSLF: 100.6, ZZLF: 109.3},
     code_fields: {stem: TWH20, type: RL}}
  - {model: TWH25R, rail: TWH25, form: square, height: 40, width: 48, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 27, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.53, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWH25, type: R}}
  - {model: TWH25RL, rail: TWH25, form: square, height: 40, width: 48, length: 102.9, body_length: 78.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 32.8, static_rating: 43.6,
     roll_moment: 0.525, pitch_moment: 0.596, yaw_moment: 0.596, pitch_moment_pair: 2.76,
     yaw_moment_pair: 2.76, mass: 0.71, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 102.9, SS: 102.9, ZZ: 111.6, UULF: 114.9, SSLF: 114.9, ZZLF: 123.6},
     code_fields: {stem: TWH25, type: RL}}
  - {model: TWH30R, rail: TWH30, form: square, height: 45, width: 60, length: 97.8, body_length: 70.8,
     clearance: 7.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 50.4, static_rating: 57.1,
     roll_moment: 0.828, pitch_moment: 0.711, yaw_moment: 0.711, pitch_moment_pair: 3.384,
     yaw_moment_pair: 3.384, mass: 0.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 97.8, SS: 97.8, ZZ: 107.7, UULF: 111.8, SSLF: 111.8, ZZLF: 121.7},
     code_fields: {stem: TWH30, type: R}}
  - {model: TWH30RL, rail: TWH30, form: square, height: 45, width: 60, length: 120, body_length: 93,
     clearance: 7.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 60.3, static_rating: 73.6,
     roll_moment: 1.067, pitch_moment: 1.203, yaw_moment: 1.203, pitch_moment_pair: 5.506,
     yaw_moment_pair: 5.506, mass: 1.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 120, SS: 120, ZZ: 129.9, UULF: 134, SSLF: 134, ZZLF: 143.9},
     code_fields: {stem: TWH30, type: RL}}
  - {model: TWH35R, rail: TWH35, form: square, height: 55, width: 70, length: 110, body_length: 80.8,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6F, nipple_length: 12, dynamic_rating: 67, static_rating: 74.6,
     roll_moment: 1.298, pitch_moment: 1.062, yaw_moment: 1.062, pitch_moment_pair: 5.012,
     yaw_moment_pair: 5.012, mass: 1.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 110, SS: 110, ZZ: 120, UULF: 124, SSLF: 124, ZZLF: 134},
     code_fields: {stem: TWH35, type: R}}
  - {model: TWH35RL, rail: TWH35, form: square, height: 55, width: 70, length: 135.4, body_length: 106.2,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple: M6F, nipple_length: 12, dynamic_rating: 80.2, static_rating: 96.2,
     roll_moment: 1.674, pitch_moment: 1.797, yaw_moment: 1.797, pitch_moment_pair: 8.172,
     yaw_moment_pair: 8.172, mass: 2.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 135.4, SS: 135.4, ZZ: 145.4, UULF: 149.4, SSLF: 149.4, ZZLF: 159.4},
     code_fields: {stem: TWH35, type: RL}}
  - {model: TWH45R, rail: TWH45, form: square, height: 70, width: 86, length: 139, body_length: 101.9,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple: PT1/8, nipple_length: 16, dynamic_rating: 108.5, static_rating: 116.4,
     roll_moment: 2.275, pitch_moment: 2.86, yaw_moment: 2.86, pitch_moment_pair: 9.912,
     yaw_moment_pair: 9.912, mass: 2.89, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 139, SS: 139, ZZ: 148.9, UULF: 154, SSLF: 154, ZZLF: 163.9},
     code_fields: {stem: TWH45, type: R},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 2.1 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH45RL, rail: TWH45, form: square, height: 70, width: 86, length: 170.8, body_length: 133.7,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple: PT1/8, nipple_length: 16, dynamic_rating: 129.7, static_rating: 150.1,
     roll_moment: 2.935, pitch_moment: 4.533, yaw_moment: 4.533, pitch_moment_pair: 16.161,
     yaw_moment_pair: 16.161, mass: 3.74, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 170.8, SS: 170.8, ZZ: 180.7, UULF: 185.8, SSLF: 185.8, ZZLF: 195.7},
     code_fields: {stem: TWH45, type: RL},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 3.5 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH55R, rail: TWH55, form: square, height: 80, width: 100, length: 163, body_length: 117.5,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple: PT1/8, nipple_length: 16, dynamic_rating: 155.9, static_rating: 161.5,
     roll_moment: 3.779, pitch_moment: 4.654, yaw_moment: 4.654, pitch_moment_pair: 16.016,
     yaw_moment_pair: 16.016, mass: 4.28, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 163, SS: 163, ZZ: 172.9, UULF: 179, SSLF: 179, ZZLF: 188.9},
     code_fields: {stem: TWH55, type: R},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 3.3 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH55RL, rail: TWH55, form: square, height: 80, width: 100, length: 201.1, body_length: 155.6,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple: PT1/8, nipple_length: 16, dynamic_rating: 187.5, static_rating: 210.1,
     roll_moment: 4.916, pitch_moment: 7.468, yaw_moment: 7.468, pitch_moment_pair: 26.493,
     yaw_moment_pair: 26.493, mass: 5.59, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 201.1, SS: 201.1, ZZ: 211, UULF: 217.1, SSLF: 217.1, ZZLF: 227},
     code_fields: {stem: TWH55, type: RL},
     note: "Caution: the one-block pitch and yaw moments are as printed, and may be too high. The other
       sizes and this row's own two-block moments point to about 5.8 kN·m. Leave a margin where one block
       carries a pitch or yaw moment."}
  - {model: TWH15SF, rail: TWH15, form: flanged, height: 24, width: 47, length: 57, body_length: 40.7,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 11, nipple: M4, nipple_length: 6, dynamic_rating: 12.1, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.19, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 57, SS: 57, ZZ: 63.7, UULF: 69, SSLF: 69, ZZLF: 75.7},
     code_fields: {stem: TWH15, type: SF},
     note: The shoulder table gives the clearance as 4.7; the smaller figure of the dimension table is
       kept.}
  - {model: TWH15SFL, rail: TWH15, form: flanged, height: 24, width: 47, length: 65.3, body_length: 49.1,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 11, nipple: M4, nipple_length: 6, dynamic_rating: 13.7, static_rating: 19.3,
     roll_moment: 0.154, pitch_moment: 0.165, yaw_moment: 0.165, pitch_moment_pair: 0.769,
     yaw_moment_pair: 0.769, mass: 0.24, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 65.3, SS: 65.3, ZZ: 72, UULF: 77.3, SSLF: 77.3, ZZLF: 84},
     code_fields: {stem: TWH15, type: SFL},
     note: The shoulder table gives the clearance as 4.7; the smaller figure of the dimension table is
       kept.}
  - {model: TWH20SF, rail: TWH20, form: flanged, height: 30, width: 63, length: 72.7, body_length: 53.1,
     clearance: 6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 17.6, static_rating: 23.9,
     roll_moment: 0.251, pitch_moment: 0.221, yaw_moment: 0.221, pitch_moment_pair: 1.049,
     yaw_moment_pair: 1.049, mass: 0.41, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 72.7, SS: 72.7, ZZ: 81.4, UULF: 84.7, SSLF: 84.7, ZZLF: 93.4},
     code_fields: {stem: TWH20, type: SF}}
  - {model: TWH20SFL, rail: TWH20, form: flanged, height: 30, width: 63, length: 88.6, body_length: 69,
     clearance: 6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 21.1, static_rating: 30.7,
     roll_moment: 0.322, pitch_moment: 0.37, yaw_moment: 0.37, pitch_moment_pair: 1.692,
     yaw_moment_pair: 1.692, mass: 0.54, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 88.6, SS: 88.6, ZZ: 97.3, UULF: 100.6, SSLF: 100.6, ZZLF: 109.3},
     code_fields: {stem: TWH20, type: SFL}}
  - {model: TWH25SF, rail: TWH25, form: flanged, height: 36, width: 70, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 16, nipple: M6F, nipple_length: 12, dynamic_rating: 25.8, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.61, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWH25, type: SF}}
  - {model: TWH25SFL, rail: TWH25, form: flanged, height: 36, width: 70, length: 102.9, body_length: 78.2,
     clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 16, nipple: M6F, nipple_length: 12, dynamic_rating: 31.7, static_rating: 43.6,
     roll_moment: 0.525, pitch_moment: 0.596, yaw_moment: 0.596, pitch_moment_pair: 2.76,
     yaw_moment_pair: 2.76, mass: 0.82, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 102.9, SS: 102.9, ZZ: 111.6, UULF: 114.9, SSLF: 114.9, ZZLF: 123.6},
     code_fields: {stem: TWH25, type: SFL}}
  - {model: TWH30SF, rail: TWH30, form: flanged, height: 42, width: 90, length: 97.8, body_length: 70.8,
     clearance: 7.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 18, nipple: M6F, nipple_length: 12, dynamic_rating: 48, static_rating: 57.1,
     roll_moment: 0.828, pitch_moment: 0.711, yaw_moment: 0.711, pitch_moment_pair: 3.384,
     yaw_moment_pair: 3.384, mass: 1.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 97.8, SS: 97.8, ZZ: 107.7, UULF: 111.8, SSLF: 111.8, ZZLF: 121.7},
     code_fields: {stem: TWH30, type: SF}}
  - {model: TWH30SFL, rail: TWH30, form: flanged, height: 42, width: 90, length: 120, body_length: 93,
     clearance: 7.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 18, nipple: M6F, nipple_length: 12, dynamic_rating: 58, static_rating: 73.6,
     roll_moment: 1.067, pitch_moment: 1.203, yaw_moment: 1.203, pitch_moment_pair: 5.506,
     yaw_moment_pair: 5.506, mass: 1.3, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 120, SS: 120, ZZ: 129.9, UULF: 134, SSLF: 134, ZZLF: 143.9},
     code_fields: {stem: TWH30, type: SFL}}
  - {model: TWH35SF, rail: TWH35, form: flanged, height: 48, width: 100, length: 110, body_length: 80.8,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 21, nipple: M6F, nipple_length: 12, dynamic_rating: 63.7, static_rating: 74.6,
     roll_moment: 1.298, pitch_moment: 1.062, yaw_moment: 1.062, pitch_moment_pair: 5.012,
     yaw_moment_pair: 5.012, mass: 1.6, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 110, SS: 110, ZZ: 120, UULF: 124, SSLF: 124, ZZLF: 134},
     code_fields: {stem: TWH35, type: SF}}
  - {model: TWH35SFL, rail: TWH35, form: flanged, height: 48, width: 100, length: 135.4, body_length: 106.2,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 21, nipple: M6F, nipple_length: 12, dynamic_rating: 77.1, static_rating: 96.2,
     roll_moment: 1.674, pitch_moment: 1.797, yaw_moment: 1.797, pitch_moment_pair: 8.172,
     yaw_moment_pair: 8.172, mass: 2.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 135.4, SS: 135.4, ZZ: 145.4, UULF: 149.4, SSLF: 149.4, ZZLF: 159.4},
     code_fields: {stem: TWH35, type: SFL}}
  - {model: TWH45SF, rail: TWH45S, form: flanged, height: 60, width: 120, length: 138.5, body_length: 106,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 18, nipple: PT1/8, nipple_length: 13, dynamic_rating: 82.9, static_rating: 95.5,
     roll_moment: 1.992, pitch_moment: 1.789, yaw_moment: 1.789, pitch_moment_pair: 8.251,
     yaw_moment_pair: 8.251, mass: 3.15, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH45, type: SF},
     note: "The table of lengths with seals starts from the full-ball block's 139 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
  - {model: TWH45SFL, rail: TWH45S, form: flanged, height: 60, width: 120, length: 170.2, body_length: 137.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 18, nipple: PT1/8, nipple_length: 13, dynamic_rating: 99.7, static_rating: 122.5,
     roll_moment: 2.556, pitch_moment: 2.984, yaw_moment: 2.984, pitch_moment_pair: 13.341,
     yaw_moment_pair: 13.341, mass: 4.07, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH45, type: SFL},
     note: "Clearance is printed as 13; TWH45SF, TWH45SRL and the shoulder table give 10. The table of
       lengths with seals starts from the full-ball block's 170.8 mm, so it is not used: a scraper or LF
       seal adds an unprinted length."}
  - {model: TWH55SF, rail: TWH55S, form: flanged, height: 70, width: 140, length: 171, body_length: 132.6,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 21, nipple: PT1/8, nipple_length: 13, dynamic_rating: 133.5, static_rating: 149.2,
     roll_moment: 3.608, pitch_moment: 3.495, yaw_moment: 3.495, pitch_moment_pair: 16.007,
     yaw_moment_pair: 16.007, mass: 5.3, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH55, type: SF},
     note: "The table of lengths with seals starts from the full-ball block's 163 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
  - {model: TWH55SFL, rail: TWH55S, form: flanged, height: 70, width: 140, length: 210.6, body_length: 172.2,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 21, nipple: PT1/8, nipple_length: 13, dynamic_rating: 160.4, static_rating: 191.4,
     roll_moment: 4.627, pitch_moment: 5.826, yaw_moment: 5.826, pitch_moment_pair: 25.899,
     yaw_moment_pair: 25.899, mass: 6.84, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH55, type: SFL},
     note: "The table of lengths with seals starts from the full-ball block's 201.1 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
  - {model: TWH15SR, rail: TWH15, form: square, height: 28, width: 34, length: 57, body_length: 40.7,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple: M4, nipple_length: 6, dynamic_rating: 12.1, static_rating: 16.2,
     roll_moment: 0.129, pitch_moment: 0.115, yaw_moment: 0.115, pitch_moment_pair: 0.552,
     yaw_moment_pair: 0.552, mass: 0.18, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 57, SS: 57, ZZ: 63.7, UULF: 69, SSLF: 69, ZZLF: 75.7},
     code_fields: {stem: TWH15, type: SR},
     note: The shoulder table gives the clearance as 4.7; the smaller figure of the dimension table is
       kept.}
  - {model: TWH15SRL, rail: TWH15, form: square, height: 28, width: 34, length: 65.3, body_length: 49.1,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple: M4, nipple_length: 6, dynamic_rating: 13.7, static_rating: 19.3,
     roll_moment: 0.154, pitch_moment: 0.165, yaw_moment: 0.165, pitch_moment_pair: 0.769,
     yaw_moment_pair: 0.769, mass: 0.23, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 65.3, SS: 65.3, ZZ: 72, UULF: 77.3, SSLF: 77.3, ZZLF: 84},
     code_fields: {stem: TWH15, type: SRL},
     note: The shoulder table gives the clearance as 4.7; the smaller figure of the dimension table is
       kept.}
  - {model: TWH20SR, rail: TWH20, form: square, height: 30, width: 44, length: 72.7, body_length: 53.1,
     clearance: 6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple: M6F, nipple_length: 12, dynamic_rating: 17.6, static_rating: 23.9,
     roll_moment: 0.251, pitch_moment: 0.221, yaw_moment: 0.221, pitch_moment_pair: 1.049,
     yaw_moment_pair: 1.049, mass: 0.31, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 72.7, SS: 72.7, ZZ: 81.4, UULF: 84.7, SSLF: 84.7, ZZLF: 93.4},
     code_fields: {stem: TWH20, type: SR}}
  - {model: TWH20SRL, rail: TWH20, form: square, height: 30, width: 44, length: 88.6, body_length: 69,
     clearance: 6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple: M6F, nipple_length: 12, dynamic_rating: 21.1, static_rating: 30.7,
     roll_moment: 0.322, pitch_moment: 0.37, yaw_moment: 0.37, pitch_moment_pair: 1.692,
     yaw_moment_pair: 1.692, mass: 0.41, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 88.6, SS: 88.6, ZZ: 97.3, UULF: 100.6, SSLF: 100.6, ZZLF: 109.3},
     code_fields: {stem: TWH20, type: SRL}}
  - {model: TWH25SR, rail: TWH25, form: square, height: 40, width: 48, length: 83, body_length: 58.3,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 25.8, static_rating: 33.1,
     roll_moment: 0.398, pitch_moment: 0.337, yaw_moment: 0.337, pitch_moment_pair: 1.636,
     yaw_moment_pair: 1.636, mass: 0.53, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 83, SS: 83, ZZ: 91.7, UULF: 95, SSLF: 95, ZZLF: 103.7},
     code_fields: {stem: TWH25, type: SR}}
  - {model: TWH25SRL, rail: TWH25, form: square, height: 40, width: 48, length: 102.9, body_length: 78.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple: M6F, nipple_length: 12, dynamic_rating: 31.7, static_rating: 43.6,
     roll_moment: 0.525, pitch_moment: 0.596, yaw_moment: 0.596, pitch_moment_pair: 2.76,
     yaw_moment_pair: 2.76, mass: 0.71, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 102.9, SS: 102.9, ZZ: 111.6, UULF: 114.9, SSLF: 114.9, ZZLF: 123.6},
     code_fields: {stem: TWH25, type: SRL}}
  - {model: TWH30SR, rail: TWH30, form: square, height: 45, width: 60, length: 97.8, body_length: 70.8,
     clearance: 7.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 48, static_rating: 57.1,
     roll_moment: 0.828, pitch_moment: 0.711, yaw_moment: 0.711, pitch_moment_pair: 3.384,
     yaw_moment_pair: 3.384, mass: 0.9, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 97.8, SS: 97.8, ZZ: 107.7, UULF: 111.8, SSLF: 111.8, ZZLF: 121.7},
     code_fields: {stem: TWH30, type: SR}}
  - {model: TWH30SRL, rail: TWH30, form: square, height: 45, width: 60, length: 120, body_length: 93,
     clearance: 7.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple: M6F, nipple_length: 12, dynamic_rating: 58, static_rating: 73.6,
     roll_moment: 1.067, pitch_moment: 1.203, yaw_moment: 1.203, pitch_moment_pair: 5.506,
     yaw_moment_pair: 5.506, mass: 1.1, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 120, SS: 120, ZZ: 129.9, UULF: 134, SSLF: 134, ZZLF: 143.9},
     code_fields: {stem: TWH30, type: SRL}}
  - {model: TWH35SR, rail: TWH35, form: square, height: 55, width: 70, length: 110, body_length: 80.8,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6F, nipple_length: 12, dynamic_rating: 63.7, static_rating: 74.6,
     roll_moment: 1.298, pitch_moment: 1.062, yaw_moment: 1.062, pitch_moment_pair: 5.012,
     yaw_moment_pair: 5.012, mass: 1.5, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 110, SS: 110, ZZ: 120, UULF: 124, SSLF: 124, ZZLF: 134},
     code_fields: {stem: TWH35, type: SR}}
  - {model: TWH35SRL, rail: TWH35, form: square, height: 55, width: 70, length: 135.4, body_length: 106.2,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple: M6F, nipple_length: 12, dynamic_rating: 77.1, static_rating: 96.2,
     roll_moment: 1.674, pitch_moment: 1.797, yaw_moment: 1.797, pitch_moment_pair: 8.172,
     yaw_moment_pair: 8.172, mass: 2.01, oil_cm3_per_hour: 0.3,
     seal_lengths: {UU: 135.4, SS: 135.4, ZZ: 145.4, UULF: 149.4, SSLF: 149.4, ZZLF: 159.4},
     code_fields: {stem: TWH35, type: SRL}}
  - {model: TWH45SR, rail: TWH45S, form: square, height: 70, width: 86, length: 138.5, body_length: 106,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple: PT1/8, nipple_length: 13, dynamic_rating: 82.9, static_rating: 95.5,
     roll_moment: 1.992, pitch_moment: 1.789, yaw_moment: 1.789, pitch_moment_pair: 8.251,
     yaw_moment_pair: 8.251, mass: 3.2, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH45, type: SR},
     note: "The table of lengths with seals starts from the full-ball block's 139 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
  - {model: TWH45SRL, rail: TWH45S, form: square, height: 70, width: 86, length: 170.2, body_length: 137.8,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple: PT1/8, nipple_length: 13, dynamic_rating: 99.7, static_rating: 122.5,
     roll_moment: 2.556, pitch_moment: 2.984, yaw_moment: 2.984, pitch_moment_pair: 13.341,
     yaw_moment_pair: 13.341, mass: 4.1, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH45, type: SRL},
     note: "The table of lengths with seals starts from the full-ball block's 170.8 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
  - {model: TWH55SR, rail: TWH55S, form: square, height: 80, width: 100, length: 171, body_length: 132.6,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple: PT1/8, nipple_length: 13, dynamic_rating: 133.5, static_rating: 149.2,
     roll_moment: 3.608, pitch_moment: 3.495, yaw_moment: 3.495, pitch_moment_pair: 16.007,
     yaw_moment_pair: 16.007, mass: 5.16, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH55, type: SR},
     note: "The table of lengths with seals starts from the full-ball block's 163 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
  - {model: TWH55SRL, rail: TWH55S, form: square, height: 80, width: 100, length: 210.6, body_length: 172.2,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple: PT1/8, nipple_length: 13, dynamic_rating: 160.4, static_rating: 191.4,
     roll_moment: 4.627, pitch_moment: 5.826, yaw_moment: 5.826, pitch_moment_pair: 25.899,
     yaw_moment_pair: 25.899, mass: 6.61, oil_cm3_per_hour: 0.3, code_fields: {stem: TWH55, type: SRL},
     note: "The table of lengths with seals starts from the full-ball block's 201.1 mm, so it is not used: a
       scraper or LF seal adds an unprinted length."}
