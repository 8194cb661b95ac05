# IKO LWF series. Figures from IKO's catalog CAT-1578E, pages II-149 to II-154 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: LWF
edition: "IKO CAT-1578E, 2019"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart.
load_rule: {smaller_share: 0.6, static_smaller_share: 1}
friction_coefficient: 0.006
max_temperature_c: 100
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M4: {steel: 4.1}
  M6: {steel: 13.6}
ours:
  middle_hole_spacing: "The table gives the distance from the center line to the outer holes, and the drawing,
    which we have only as text, counts the holes. We put those on the center line in the same rows."
  flange_thickness: "Our reading of column H2, made without the drawing."
options:
  preload:
    label: Preload
    default: standard
    choices:
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
      T2: {text: medium preload, preload_of_c0: 0.05, advice: "moderate vibration or a moderately overhung
        load"}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      V: {text: "double end seals, at the outer ends of the outer blocks", lengthens_block: true}
      VV: {text: "double end seals on each of several blocks", lengthens_block: true}
      Z: {text: "scrapers, at the outer ends of the outer blocks", lengthens_block: true}
      ZZ: {text: scrapers on each of several blocks, lengthens_block: true}
  material:
    label: Material
    default: steel
    choices:
      steel: {code: "", text: carbon steel}
      stainless: {code: SL, text: stainless steel}
  block_under_seal:
    label: Under seals
    default: none
    choices:
      none: {code: "", text: as standard}
      U: {text: "under seals, which take up some of the clearance"}
  cap:
    label: Hole caps
    default: none
    choices:
      none: {code: "", text: no caps}
      F: {text: with caps}
  rail_reference:
    label: Reference side
    default: standard
    choices:
      standard: {code: "", text: standard}
      D: {text: on the opposite side of the rail}
  interchangeable:
    label: Interchangeable
    default: none
    choices:
      none: {code: "", text: "no: block and rail are matched"}
      S1: {text: "yes, code S1"}
      S2: {text: "yes, code S2"}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      Q: {text: C-Lube plates, lengthens_block: true, max_temperature_c: 80}
  bellows:
    label: Bellows
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: J, text: bellows at both ends of the rail, lengthens_block: true}
restrictions:
  - {when: {model: [LWFF33, LWFF37, LWFF42, LWFF69]}, allow: {material: [steel]}, source: "Table 1, p.
     II-137/138"}
  - {when: {model: [LWFS42]}, allow: {material: [stainless]}, source: "Table 1, p. II-137/138"}
  - {when: {size: [69]}, allow: {material: [steel]}, source: "Table 1, p. II-137/138"}
  - {when: {sold_as: [block, rail]}, allow: {interchangeable: [S1, S2], rail_reference: [standard]},
     source: "Tables 7.1 to 7.4, p. II-141/142"}
  - {when: {interchangeable: [S1, S2]}, allow: {accuracy: [H, P]}, source: "Table 6, p. II-139/140"}
  - {when: {sold_as: [block]}, allow: {seal: [standard, V, Z]}, source: "p. III-33 to III-36"}
  - {when: {interchangeable: [S1, S2]}, write: {matched_rails: ""}, source: "Tables 7.1 to 7.4, p.
     II-141/142"}
  - {when: {interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Tables 7.1 to 7.4, p. II-141/142"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 8, p. II-141/142"}
  - {when: {layout: [jointed], interchangeable: [none]}, write: {special_ends: ""}, source: "Table 8, p.
     II-141/142"}
  - {when: {layout: [jointed], interchangeable: [none]}, note: "IKO marks this jointed rail with /A. Agree the
     number and the lengths of its pieces with IKO.", source: "p. III-29/30"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 8, p. II-141/142"}
  - {when: {layout: [one_block], seal: [VV]}, write: {seal: V}, note: "IKO keeps /VV for two or more blocks on
     a rail. On one block, /V covers both ends.", source: "p. III-35/36"}
  - {when: {layout: [one_block], seal: [ZZ]}, write: {seal: Z}, note: "IKO keeps /ZZ for two or more blocks on
     a rail. On one block, /Z covers both ends.", source: "p. III-35/36"}
  - {when: {lubricator: [Q]}, allow: {seal: [standard], bellows: [none]}, source: "Table 8, p. II-141/142"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, allow: {material: [steel]}, source: "Tables 7.1 to
     7.4, p. II-141/142"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2], seal: [V, VV, Z, ZZ]}, note: "IKO wants to be asked
     about threads for bellows with these seals on interchangeable parts.", source: "Table 8, p. II-141/142"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{material}{preload}{accuracy}{interchangeable}[/{jointed+marked_end+marked_rails+rail_reference+cap+block_under_seal+seal+lubricator+bellows}]"
  block: "{stem}C1{material}{preload}{accuracy}{interchangeable}[/{block_under_seal+seal+lubricator+bellows}]"
  rail: "{rail_stem}R{length}{material}{accuracy}{interchangeable}[/{marked_end+cap+bellows}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code, which does not go with /Q",
    very short strokes: "its anti-fretting grease AF2, with /YAF in the code, which does not go with /Q"}
by_size:
  - {rail: {tolerances: {H: {height: 40, side_offset: 50, height_variation: 15, side_offset_variation: 20},
     P: {height: 20, side_offset: 25, height_variation: 7, side_offset_variation: 10}, SP: {height: 10,
     side_offset: 15, height_variation: 5, side_offset_variation: 7}}}}
  - {sizes: [33], block: {nipple_part: A-M3}}
  - {sizes: [37], block: {nipple_part: A-M4}}
  - {sizes: [42, 69], block: {nipple_part: B-M6}}
rails:
  - {model: LWFF33R, size: 33, width: 33, height: 10, pitch: 40, end_distance: 20, min_end_distance: 7,
     max_end_distance: 27, hole_diameter: 4.6, counterbore_diameter: 8, counterbore_depth: 6, bolt: M4x10,
     mass_per_metre: 2.41, max_length: 1600, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 4, block_corner_radius: 0.4, rail_shoulder_height: 2, rail_corner_radius: 0.4,
     code_fields: {rail_stem: LWFF33}, hole_row_spacing: 18, bellows: {code: "JFFS33-{closed}/{extended}",
     width: 66, height: 26, pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWFF37R, size: 37, width: 37, height: 11.5, pitch: 50, end_distance: 25, min_end_distance: 7,
     max_end_distance: 32, hole_diameter: 4.6, counterbore_diameter: 8, counterbore_depth: 6, bolt: M4x12,
     mass_per_metre: 3.05, max_length: 2000, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 5, block_corner_radius: 0.4, rail_shoulder_height: 2.5, rail_corner_radius: 0.4,
     code_fields: {rail_stem: LWFF37}, hole_row_spacing: 22, bellows: {code: "JFFS37-{closed}/{extended}",
     width: 70, height: 27.5, pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWFF42R, size: 42, width: 42, height: 14, pitch: 60, end_distance: 30, min_end_distance: 7,
     max_end_distance: 37, hole_diameter: 4.6, counterbore_diameter: 8, counterbore_depth: 6, bolt: M4x16,
     mass_per_metre: 4.3, max_length: 1980, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 5, block_corner_radius: 0.4, rail_shoulder_height: 2.5, rail_corner_radius: 0.4,
     code_fields: {rail_stem: LWFF42}, hole_row_spacing: 24, bellows: {code: "JFFS42-{closed}/{extended}",
     width: 76, height: 30.5, pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWFF69R, size: 69, width: 69, height: 19.5, pitch: 80, end_distance: 40, min_end_distance: 9,
     max_end_distance: 49, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x22,
     mass_per_metre: 9.51, max_length: 2000, block_shoulder_height: 5, block_corner_radius: 0.8,
     rail_shoulder_height: 3.5, rail_corner_radius: 0.8, code_fields: {rail_stem: LWFF69},
     hole_row_spacing: 40, bellows: {code: "JFFS69-{closed}/{extended}", width: 106, height: 36,
     pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
blocks:
  - {model: LWFF33, rail: LWFF33R, form: flanged, height: 17, width: 60, length: 54, body_length: 35.3,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26,
     middle_hole_spacing: 26, thread: M4, through_hole: 3.3, flange_thickness: 6, dynamic_rating: 6530,
     static_rating: 8610, roll_moment: 146, pitch_moment: 49, yaw_moment: 49, pitch_moment_pair: 292,
     yaw_moment_pair: 292, mass: 0.14, seal_lengths: {V: 61, VV: 61, Z: 62, ZZ: 62},
     code_fields: {stem: LWFF33}, lengths_with: {lubricator=Q: {standard: 64},
     bellows=fitted: {standard: 71}}}
  - {model: LWFF37, rail: LWFF37R, form: flanged, height: 21, width: 68, length: 62, body_length: 40,
     clearance: 3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29,
     middle_hole_spacing: 29, thread: M5, through_hole: 4.4, flange_thickness: 8, dynamic_rating: 9840,
     static_rating: 12200, roll_moment: 235, pitch_moment: 80, yaw_moment: 80, pitch_moment_pair: 480,
     yaw_moment_pair: 480, mass: 0.23, seal_lengths: {V: 70, VV: 70, Z: 71, ZZ: 71},
     code_fields: {stem: LWFF37}, lengths_with: {lubricator=Q: {standard: 73},
     bellows=fitted: {standard: 78}}}
  - {model: LWFF42, rail: LWFF42R, form: flanged, height: 27, width: 80, length: 75, body_length: 52.2,
     clearance: 3, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, middle_hole_spacing: 40,
     thread: M6, through_hole: 5.3, flange_thickness: 10, dynamic_rating: 15500, static_rating: 19400,
     roll_moment: 424, pitch_moment: 165, yaw_moment: 165, pitch_moment_pair: 904, yaw_moment_pair: 904,
     mass: 0.49, seal_lengths: {V: 82, VV: 82, Z: 84, ZZ: 84}, code_fields: {stem: LWFF42},
     lengths_with: {lubricator=Q: {standard: 86}, bellows=fitted: {standard: 92}}}
  - {model: LWFF69, rail: LWFF69R, form: flanged, height: 35, width: 120, length: 109, body_length: 79.5,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M8, through_hole: 7, flange_thickness: 14, dynamic_rating: 34900,
     static_rating: 44100, roll_moment: 1560, pitch_moment: 581, yaw_moment: 488, pitch_moment_pair: 2940,
     yaw_moment_pair: 2460, mass: 1.40, seal_lengths: {V: 117, VV: 117, Z: 119, ZZ: 119},
     load_rule: {smaller_share: 0.6, static_smaller_share: 1, lateral_ratio: [1/1.19, 1/1.19]},
     code_fields: {stem: LWFF69}, lengths_with: {lubricator=Q: {standard: 121},
     bellows=fitted: {standard: 125}}}
  - {model: LWFS33, rail: LWFF33R, form: square, height: 17, width: 50, length: 54, body_length: 35.3,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, dynamic_rating: 6530, static_rating: 8610, roll_moment: 146, pitch_moment: 49,
     yaw_moment: 49, pitch_moment_pair: 292, yaw_moment_pair: 292, mass: 0.13, seal_lengths: {V: 61, VV: 61,
     Z: 62, ZZ: 62}, code_fields: {stem: LWFS33}, lengths_with: {lubricator=Q: {standard: 64},
     bellows=fitted: {standard: 71}}}
  - {model: LWFS37, rail: LWFF37R, form: square, height: 21, width: 54, length: 62, body_length: 40,
     clearance: 3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, dynamic_rating: 9840, static_rating: 12200, roll_moment: 235, pitch_moment: 80,
     yaw_moment: 80, pitch_moment_pair: 480, yaw_moment_pair: 480, mass: 0.20, seal_lengths: {V: 70, VV: 70,
     Z: 71, ZZ: 71}, code_fields: {stem: LWFS37}, lengths_with: {lubricator=Q: {standard: 73},
     bellows=fitted: {standard: 78}}}
  - {model: LWFS42, rail: LWFF42R, form: square, height: 27, width: 62, length: 75, body_length: 52.2,
     clearance: 3, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, middle_hole_spacing: 32,
     thread: M6, thread_depth: 6, dynamic_rating: 15500, static_rating: 19400, roll_moment: 424,
     pitch_moment: 165, yaw_moment: 165, pitch_moment_pair: 904, yaw_moment_pair: 904, mass: 0.40,
     seal_lengths: {V: 82, VV: 82, Z: 84, ZZ: 84}, also_named: [LWFS42SL], code_fields: {stem: LWFS42},
     lengths_with: {lubricator=Q: {standard: 86}, bellows=fitted: {standard: 92}}}
left_out:
  - {model: LWFH40, reason: "The table gives no length of the steel body."}
  - {model: LWFH60, reason: "The table gives no length of the steel body."}
  - {model: LWFH90, reason: "The table gives no length of the steel body."}
