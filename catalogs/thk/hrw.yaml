# THK HRW series. Figures from THK's catalog 511RU, pages A1-240 to A1-243 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: HRW
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. The older
  catalog prints the F of a treated surface last for block and rail, in a code without other symbols, and asks
  for a higher safety factor where the raceways are treated.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
ours:
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
      C0: {text: medium preload, advice: "high rigidity under vibration and shocks: machining centers, lathes,
        milling and boring machines"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
      DD: {text: SS with double end seals, lengthens_block: true}
      ZZ: {text: SS with metal scrapers, lengthens_block: true}
      KK: {text: "SS with double end seals and metal scrapers", lengthens_block: true}
  block_material:
    label: Block material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  rail_material:
    label: Rail material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  block_finish:
    label: Block surface
    default: standard
    choices:
      standard: {code: "", text: untreated}
      F: {text: "AP-HC, AP-C or AP-CF, as named with the order"}
  rail_finish:
    label: Rail surface
    default: standard
    choices:
      standard: {code: "", text: untreated}
      F: {text: "AP-HC, AP-C or AP-CF, as named with the order"}
restrictions:
  - {when: {size: [12, 14, 17, 21, 27]}, allow: {preload: [normal, C1]}}
  - {when: {size: [12, 14]}, allow: {accuracy: [normal, H, P, SP]}}
  - {when: {size: [17, 21]}, allow: {seal: [none, UU, DD, ZZ, KK]}}
  - {when: {size: [12, 14]}, allow: {seal: [none, UU, SS]}}
  - {when: {model: [HRW17CAM, HRW21CAM, HRW27CAM, HRW35CAM, HRW12LRM, HRW14LRM, HRW17CRM, HRW21CRM, HRW27CRM,
     HRW35CRM]}, allow: {block_material: [stainless]}}
  - {when: {model: [HRW17CA, HRW21CA, HRW27CA, HRW35CA, HRW50CA, HRW60CA, HRW17CR, HRW21CR, HRW27CR, HRW35CR,
     HRW50CR]}, allow: {block_material: [steel]}}
  - {when: {size: [12, 14]}, allow: {rail_material: [stainless]}}
  - {when: {size: [50, 60]}, allow: {rail_material: [steel]}}
  - {when: {model: [HRW17CAM, HRW21CAM, HRW27CAM, HRW35CAM, HRW12LRM, HRW14LRM, HRW17CRM, HRW21CRM, HRW27CRM,
     HRW35CRM]}, allow: {rail_material: [stainless]}}
order_codes:
  set: "{block_type}{blocks}{seal}{preload}{block_material}{block_finish}+{length}L{accuracy}{jointed}{rail_material}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3090: 21}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5,
     500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3090: 16}, P: {200: 2,
     250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5,
     2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5,
     2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5,
     2500: 5, 3090: 5.5}}}}
  - {sizes: [12, 14], rail: {tolerances: {normal: {height: 70, side_offset: 40, height_variation: 15,
     side_offset_variation: 20}, H: {height: 30, side_offset: 20, height_variation: 7,
     side_offset_variation: 10}, P: {height: 15, side_offset: 10, height_variation: 5,
     side_offset_variation: 6}, SP: {height: 7, side_offset: 7, height_variation: 3,
     side_offset_variation: 4}}}}
  - {sizes: [17, 21], rail: {tolerances: {normal: {height: 70, side_offset: 60, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-20, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [27, 35], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [50, 60], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 25,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-50, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-30, 0], side_offset: [-25, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 3,
     side_offset_variation: 3}}}}
rails:
  - {model: HRW17, size: 17, width: 33, height: 9, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 18, mass_per_metre: 2.1,
     max_length: 1900, max_length_with: {rail_material=stainless: 800}, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, rail_shoulder_height: 2, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 20, C1: 15}, level_tolerance: {normal: 65, C1: 20},
     level_tolerance_span: 500, radial_clearance: {normal: [-3, 2], C1: [-7, -3]}}
  - {model: HRW21, size: 21, width: 37, height: 11, pitch: 50, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 22, mass_per_metre: 2.9,
     max_length: 3000, max_length_with: {rail_material=stainless: 1000}, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, rail_shoulder_height: 2.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4]}}
  - {model: HRW27, size: 27, width: 42, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 24, mass_per_metre: 4.3,
     max_length: 3000, max_length_with: {rail_material=stainless: 1200}, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, rail_shoulder_height: 2.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 20}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-11, -5]}}
  - {model: HRW35, size: 35, width: 69, height: 19, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, hole_row_spacing: 40, mass_per_metre: 9.9,
     max_length: 3000, max_length_with: {rail_material=stainless: 2120}, rail_corner_radius: 0.8,
     block_corner_radius: 0.8, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 30, C1: 22, C0: 20}, level_tolerance: {normal: 130, C1: 85, C0: 70},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-18, -8], C0: [-28, -18]}}
  - {model: HRW50, size: 50, width: 90, height: 24, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, hole_row_spacing: 60, mass_per_metre: 14.6,
     max_length: 3000, rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 3,
     block_shoulder_height: 6, parallelism_tolerance: {normal: 40, C1: 30, C0: 27},
     level_tolerance: {normal: 170, C1: 110, C0: 90}, level_tolerance_span: 500,
     radial_clearance: {normal: [-10, 5], C1: [-24, -10], C0: [-38, -24]}}
  - {model: HRW60, size: 60, width: 120, height: 31, pitch: 105, end_distance: 22.5, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, hole_row_spacing: 80, mass_per_metre: 27.8,
     max_length: 3000, rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5,
     block_shoulder_height: 8, parallelism_tolerance: {normal: 50, C1: 35, C0: 30},
     level_tolerance: {normal: 210, C1: 150, C0: 120}, level_tolerance_span: 500,
     radial_clearance: {normal: [-12, 5], C1: [-27, -12], C0: [-42, -27]}}
  - {model: HRW12, size: 12, width: 18, height: 6.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 0.79, max_length: 1000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 1.5, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 13, C1: 10}, level_tolerance: {normal: 40, C1: 11},
     level_tolerance_span: 500, radial_clearance: {normal: [-1.5, 1.5], C1: [-4, -1]}}
  - {model: HRW14, size: 14, width: 24, height: 7.2, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.2, max_length: 1430,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 1.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 16, C1: 12}, level_tolerance: {normal: 50, C1: 16},
     level_tolerance_span: 500, radial_clearance: {normal: [-2, 2], C1: [-5, -1]}}
blocks:
  - {model: HRW17CA, rail: HRW17, form: flanged, height: 17, width: 60, length: 50.8, body_length: 33.6,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26, thread: M4,
     through_hole: 3.3, nipple_part: PB107, nipple_length: 2, dynamic_rating: 5.53, static_rating: 9.1,
     roll_moment: 0.144, pitch_moment: 0.0464, yaw_moment: 0.0464, pitch_moment_pair: 0.272,
     yaw_moment_pair: 0.272, mass: 0.15, code_fields: {block_type: HRW17CA}, seal_lengths: {DD: 54, ZZ: 53.6,
     KK: 58.6}, seal_friction: {UU: 2.9}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW17CAM, rail: HRW17, form: flanged, height: 17, width: 60, length: 50.8, body_length: 33.6,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26, thread: M4,
     through_hole: 3.3, nipple_part: PB107, nipple_length: 2, dynamic_rating: 5.53, static_rating: 9.1,
     roll_moment: 0.144, pitch_moment: 0.0464, yaw_moment: 0.0464, pitch_moment_pair: 0.272,
     yaw_moment_pair: 0.272, mass: 0.15, code_fields: {block_type: HRW17CA}, seal_lengths: {DD: 54, ZZ: 53.6,
     KK: 58.6}, seal_friction: {UU: 2.9}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW21CA, rail: HRW21, form: flanged, height: 21, width: 68, length: 58.8, body_length: 40,
     clearance: 3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29, thread: M5,
     through_hole: 4.4, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 8.02, static_rating: 12.9,
     roll_moment: 0.219, pitch_moment: 0.0784, yaw_moment: 0.0784, pitch_moment_pair: 0.445,
     yaw_moment_pair: 0.445, mass: 0.25, code_fields: {block_type: HRW21CA}, seal_lengths: {DD: 64.2,
     ZZ: 62.8, KK: 69}, seal_friction: {UU: 4.9}, note: "The table gives only the spacing of the outer holes;
     any between them are not drawn."}
  - {model: HRW21CAM, rail: HRW21, form: flanged, height: 21, width: 68, length: 58.8, body_length: 40,
     clearance: 3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29, thread: M5,
     through_hole: 4.4, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 8.02, static_rating: 12.9,
     roll_moment: 0.219, pitch_moment: 0.0784, yaw_moment: 0.0784, pitch_moment_pair: 0.445,
     yaw_moment_pair: 0.445, mass: 0.25, code_fields: {block_type: HRW21CA}, seal_lengths: {DD: 64.2,
     ZZ: 62.8, KK: 69}, seal_friction: {UU: 4.9}, note: "The table gives only the spacing of the outer holes;
     any between them are not drawn."}
  - {model: HRW27CA, rail: HRW27, form: flanged, height: 27, width: 80, length: 72.8, body_length: 51.8,
     clearance: 3, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, thread: M6,
     through_hole: 5.3, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 14.2, static_rating: 21.6,
     roll_moment: 0.423, pitch_moment: 0.166, yaw_moment: 0.166, pitch_moment_pair: 0.923,
     yaw_moment_pair: 0.923, mass: 0.5, code_fields: {block_type: HRW27CA}, seal_lengths: {DD: 79, ZZ: 75.6,
     KK: 81.8}, seal_friction: {UU: 4.9}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW27CAM, rail: HRW27, form: flanged, height: 27, width: 80, length: 72.8, body_length: 51.8,
     clearance: 3, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, thread: M6,
     through_hole: 5.3, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 14.2, static_rating: 21.6,
     roll_moment: 0.423, pitch_moment: 0.166, yaw_moment: 0.166, pitch_moment_pair: 0.923,
     yaw_moment_pair: 0.923, mass: 0.5, code_fields: {block_type: HRW27CA}, seal_lengths: {DD: 79, ZZ: 75.6,
     KK: 81.8}, seal_friction: {UU: 4.9}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW35CA, rail: HRW35, form: flanged, height: 35, width: 120, length: 106.6, body_length: 77.6,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60, thread: M8,
     through_hole: 6.8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 33.8, static_rating: 48.6,
     roll_moment: 1.59, pitch_moment: 0.559, yaw_moment: 0.559, pitch_moment_pair: 3.03,
     yaw_moment_pair: 3.03, mass: 1.4, code_fields: {block_type: HRW35CA}, seal_lengths: {DD: 113.8, ZZ: 112,
     KK: 119.2}, seal_friction: {UU: 9.8}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW35CAM, rail: HRW35, form: flanged, height: 35, width: 120, length: 106.6, body_length: 77.6,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60, thread: M8,
     through_hole: 6.8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 33.8, static_rating: 48.6,
     roll_moment: 1.59, pitch_moment: 0.559, yaw_moment: 0.559, pitch_moment_pair: 3.03,
     yaw_moment_pair: 3.03, mass: 1.4, code_fields: {block_type: HRW35CA}, seal_lengths: {DD: 113.8, ZZ: 112,
     KK: 119.2}, seal_friction: {UU: 9.8}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW50CA, rail: HRW50, form: flanged, height: 50, width: 162, length: 140.5, body_length: 103.5,
     clearance: 3.4, side_offset: 36, hole_spacing_across: 144, hole_spacing_along: 80, thread: M10,
     through_hole: 8.6, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 62.4, static_rating: 86.3,
     roll_moment: 3.67, pitch_moment: 1.32, yaw_moment: 1.32, pitch_moment_pair: 7.08, yaw_moment_pair: 7.08,
     mass: 4, code_fields: {block_type: HRW50CA}, seal_lengths: {DD: 147.7, ZZ: 143.3, KK: 150.5},
     seal_friction: {UU: 14.7}, note: "The table gives only the spacing of the outer holes; any between them
     are not drawn."}
  - {model: HRW60CA, rail: HRW60, form: flanged, height: 60, width: 200, length: 158.9, body_length: 117.5,
     clearance: 6.5, side_offset: 40, hole_spacing_across: 180, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 80.3, static_rating: 109,
     roll_moment: 6.17, pitch_moment: 1.88, yaw_moment: 1.88, pitch_moment_pair: 10.1, yaw_moment_pair: 10.1,
     mass: 5.7, code_fields: {block_type: HRW60CA}, seal_lengths: {DD: 169.7, ZZ: 165.1, KK: 175.9},
     seal_friction: {UU: 19.6}, note: "The table gives only the spacing of the outer holes; any between them
     are not drawn."}
  - {model: HRW12LRM, rail: HRW12, form: square, height: 12, width: 30, length: 37, body_length: 27,
     clearance: 2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3.5, dynamic_rating: 3.29, static_rating: 7.16, roll_moment: 0.051, pitch_moment: 0.0262,
     yaw_moment: 0.013, pitch_moment_pair: 0.138, yaw_moment_pair: 0.069, mass: 0.045,
     load_rule: {reverse_ratio: [0.78, 0.71], lateral_ratio: [0.48, 0.35], reverse_lateral_weight: 2},
     code_fields: {block_type: HRW12LR}, seal_friction: {UU: 0.2}}
  - {model: HRW14LRM, rail: HRW14, form: square, height: 14, width: 40, length: 45.5, body_length: 32.9,
     clearance: 2, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 4, dynamic_rating: 5.38, static_rating: 11.4, roll_moment: 0.112, pitch_moment: 0.0499,
     yaw_moment: 0.025, pitch_moment_pair: 0.273, yaw_moment_pair: 0.137, mass: 0.08,
     load_rule: {reverse_ratio: [0.78, 0.71], lateral_ratio: [0.48, 0.35], reverse_lateral_weight: 2},
     code_fields: {block_type: HRW14LR}, seal_friction: {UU: 0.3}}
  - {model: HRW17CR, rail: HRW17, form: square, height: 17, width: 50, length: 50.8, body_length: 33.6,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, nipple_part: PB107, nipple_length: 2, dynamic_rating: 5.53, static_rating: 9.1,
     roll_moment: 0.144, pitch_moment: 0.0464, yaw_moment: 0.0464, pitch_moment_pair: 0.272,
     yaw_moment_pair: 0.272, mass: 0.12, code_fields: {block_type: HRW17CR}, seal_lengths: {DD: 54, ZZ: 53.6,
     KK: 58.6}, seal_friction: {UU: 2.9}}
  - {model: HRW17CRM, rail: HRW17, form: square, height: 17, width: 50, length: 50.8, body_length: 33.6,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, nipple_part: PB107, nipple_length: 2, dynamic_rating: 5.53, static_rating: 9.1,
     roll_moment: 0.144, pitch_moment: 0.0464, yaw_moment: 0.0464, pitch_moment_pair: 0.272,
     yaw_moment_pair: 0.272, mass: 0.12, code_fields: {block_type: HRW17CR}, seal_lengths: {DD: 54, ZZ: 53.6,
     KK: 58.6}, seal_friction: {UU: 2.9}}
  - {model: HRW21CR, rail: HRW21, form: square, height: 21, width: 54, length: 58.8, body_length: 40,
     clearance: 3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 8.02, static_rating: 12.9,
     roll_moment: 0.219, pitch_moment: 0.0784, yaw_moment: 0.0784, pitch_moment_pair: 0.445,
     yaw_moment_pair: 0.445, mass: 0.19, code_fields: {block_type: HRW21CR}, seal_lengths: {DD: 64.2,
     ZZ: 62.8, KK: 69}, seal_friction: {UU: 4.9}}
  - {model: HRW21CRM, rail: HRW21, form: square, height: 21, width: 54, length: 58.8, body_length: 40,
     clearance: 3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 8.02, static_rating: 12.9,
     roll_moment: 0.219, pitch_moment: 0.0784, yaw_moment: 0.0784, pitch_moment_pair: 0.445,
     yaw_moment_pair: 0.445, mass: 0.19, code_fields: {block_type: HRW21CR}, seal_lengths: {DD: 64.2,
     ZZ: 62.8, KK: 69}, seal_friction: {UU: 4.9}}
  - {model: HRW27CR, rail: HRW27, form: square, height: 27, width: 62, length: 72.8, body_length: 51.8,
     clearance: 3, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, thread: M6,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 14.2, static_rating: 21.6,
     roll_moment: 0.423, pitch_moment: 0.166, yaw_moment: 0.166, pitch_moment_pair: 0.923,
     yaw_moment_pair: 0.923, mass: 0.37, code_fields: {block_type: HRW27CR}, seal_lengths: {DD: 79, ZZ: 75.6,
     KK: 81.8}, seal_friction: {UU: 4.9}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW27CRM, rail: HRW27, form: square, height: 27, width: 62, length: 72.8, body_length: 51.8,
     clearance: 3, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, thread: M6,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 14.2, static_rating: 21.6,
     roll_moment: 0.423, pitch_moment: 0.166, yaw_moment: 0.166, pitch_moment_pair: 0.923,
     yaw_moment_pair: 0.923, mass: 0.37, code_fields: {block_type: HRW27CR}, seal_lengths: {DD: 79, ZZ: 75.6,
     KK: 81.8}, seal_friction: {UU: 4.9}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW35CR, rail: HRW35, form: square, height: 35, width: 100, length: 106.6, body_length: 77.6,
     clearance: 4, side_offset: 15.5, hole_spacing_across: 76, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 33.8, static_rating: 48.6,
     roll_moment: 1.59, pitch_moment: 0.559, yaw_moment: 0.559, pitch_moment_pair: 3.03,
     yaw_moment_pair: 3.03, mass: 1.2, code_fields: {block_type: HRW35CR}, seal_lengths: {DD: 113.8, ZZ: 112,
     KK: 119.2}, seal_friction: {UU: 9.8}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW35CRM, rail: HRW35, form: square, height: 35, width: 100, length: 106.6, body_length: 77.6,
     clearance: 4, side_offset: 15.5, hole_spacing_across: 76, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 33.8, static_rating: 48.6,
     roll_moment: 1.59, pitch_moment: 0.559, yaw_moment: 0.559, pitch_moment_pair: 3.03,
     yaw_moment_pair: 3.03, mass: 1.2, code_fields: {block_type: HRW35CR}, seal_lengths: {DD: 113.8, ZZ: 112,
     KK: 119.2}, seal_friction: {UU: 9.8}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: HRW50CR, rail: HRW50, form: square, height: 50, width: 130, length: 140.5, body_length: 103.5,
     clearance: 3.4, side_offset: 20, hole_spacing_across: 100, hole_spacing_along: 65, thread: M10,
     thread_depth: 15, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 62.4, static_rating: 86.3,
     roll_moment: 3.67, pitch_moment: 1.32, yaw_moment: 1.32, pitch_moment_pair: 7.08, yaw_moment_pair: 7.08,
     mass: 3.2, code_fields: {block_type: HRW50CR}, seal_lengths: {DD: 147.7, ZZ: 143.3, KK: 150.5},
     seal_friction: {UU: 14.7}, note: "The table gives only the spacing of the outer holes; any between them
     are not drawn."}
