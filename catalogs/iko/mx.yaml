# IKO MX series. Figures from IKO's catalog CAT-1578E, pages II-191 to II-216 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: MX
edition: "IKO CAT-1578E, 2019"
rolling_element: roller
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart. These rollers are rated for 50 km. Torques are those of carbon steel bolts.
load_rule: {smaller_share: 0.6, static_smaller_share: 1}
friction_coefficient: 0.004
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M3: {steel: 1.8}
  M4: {steel: 4.1}
  M5: {steel: 8}
  M6: {steel: 13.6}
  M8: {steel: 32.7}
  M12: {steel: 110}
  M14: {steel: 175}
  M16: {steel: 268}
ours:
  middle_hole_spacing: "The table gives the distance from the center line to the outer holes, and the drawing,
    which we have only as text, counts the holes. We put those on the center line in the same rows. MXN prints
    their spacing."
  holes_along: "Our reading of the labels 9-M1 and L2/2 of the same drawing."
  flange_thickness: "Our reading of column H2, made without the drawing."
  max_speed_of_size: "Printed as a reference value for usual conditions, by size and for no series in
    particular."
options:
  preload:
    label: Preload
    default: standard
    choices:
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
      T2: {text: medium preload, preload_of_c0: 0.05, advice: "moderate vibration or a moderately overhung
        load"}
      T3: {text: heavy preload, preload_of_c0: 0.08, advice: "vibration, shocks, overhung loads, heavy
        cutting"}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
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
  bellows:
    label: Bellows
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: J, text: bellows at both ends of the rail, lengthens_block: true}
restrictions:
  - {when: {size: [10]}, allow: {preload: [standard, T1], seal: [standard], cap: [none],
     material: [stainless]}, source: "Table 4, p. II-177/178; Tables 7.1 to 7.4, p. II-179/180; Tables 1.1 and
     1.2, p. II-171 to II-174"}
  - {when: {size: [35, 45, 55, 65]}, allow: {material: [steel]}, source: "Tables 1.1 and 1.2, p. II-171 to
     II-174"}
  - {when: {model: [MXC12, MX12, MXG12, MXC15, MX15, MXG15, MXC20, MX20, MXG20, MXL20, MXC25, MX25, MXG25,
     MXL25, MXC30, MX30, MXG30, MXL30, MXDC12, MXDG12, MXDC15, MXDG15, MXDC20, MXDG20, MXDL20, MXDC25, MXDG25,
     MXDL25, MXDC30, MXDG30, MXDL30, MXSC15, MXS15, MXSG15, MXSC20, MXS20, MXSG20, MXSL20, MXSC25, MXS25,
     MXSG25, MXSL25, MXSC30, MXS30, MXSG30, MXSL30, MXN30, MXNG30, MXNL30, MXNS30, MXNSG30, MXNSL30]},
     allow: {material: [steel]}, source: "Tables 1.1 and 1.2, p. II-171 to II-174"}
  - {when: {size: [10]}, allow: {interchangeable: [none]}, source: "Tables 1.1 and 1.2, p. II-171 to II-174"}
  - {when: {sold_as: [block, rail]}, allow: {interchangeable: [S1, S2], rail_reference: [standard]},
     source: "Tables 7.1 to 7.4, p. II-179/180"}
  - {when: {interchangeable: [S1, S2]}, allow: {accuracy: [H, P]}, source: "Table 6, p. II-177/178"}
  - {when: {sold_as: [block]}, allow: {seal: [standard, V, Z]}, source: "p. III-33 to III-36"}
  - {when: {model: [MXL20, MXL25, MXL30, MXL35, MXL45, MXL55, MXL65, MXD10, MXDL20, MXDL25, MXDL30, MXDL35,
     MXDL45, MXDL55, MXDL65, MXSL20, MXSL25, MXSL30, MXNL30, MXNL35, MXNL45, MXNL55, MXNSL30, MXNSL35,
     MXNSL45, MXNSL55]}, allow: {interchangeable: [none]}, source: "Tables 1.1 and 1.2, p. II-171 to II-174"}
  - {when: {interchangeable: [S1, S2]}, write: {matched_rails: ""}, source: "Tables 7.1 to 7.4, p.
     II-179/180"}
  - {when: {layout: [jointed], interchangeable: [S1, S2]}, write: {jointed: T}, note: "IKO joins
     interchangeable rails with /T, and never with /A. Give IKO the length and the end distances of each
     piece.", source: "p. III-33/34"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 8, p. II-181/182"}
  - {when: {layout: [jointed], interchangeable: [none]}, write: {special_ends: ""}, source: "Table 8, p.
     II-181/182"}
  - {when: {layout: [jointed], interchangeable: [none]}, note: "IKO marks this jointed rail with /A. Agree the
     number and the lengths of its pieces with IKO.", source: "p. III-29/30"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 8, p. II-181/182"}
  - {when: {layout: [one_block], seal: [VV]}, write: {seal: V}, note: "IKO keeps /VV for two or more blocks on
     a rail. On one block, /V covers both ends.", source: "p. III-35/36"}
  - {when: {layout: [one_block], seal: [ZZ]}, write: {seal: Z}, note: "IKO keeps /ZZ for two or more blocks on
     a rail. On one block, /Z covers both ends.", source: "p. III-35/36"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, allow: {material: [steel]}, source: "Tables 7.1 to
     7.4, p. II-179/180"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2], seal: [V, VV, Z, ZZ]}, note: "IKO wants to be asked
     about threads for bellows with these seals on interchangeable parts.", source: "Table 8, p. II-181/182"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Table 8, p.
     II-181/182"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{material}{preload}{accuracy}{interchangeable}[/{jointed+marked_end+marked_rails+rail_reference+cap+seal+bellows}]"
  block: "{stem}C1{material}{preload}{accuracy}{interchangeable}[/{seal+bellows}]"
  rail: "{rail_stem}R{length}{material}{accuracy}{interchangeable}[/{jointed+marked_end+cap+bellows}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code"}
by_size:
  - {rail: {tolerances: {H: {height: 40, side_offset: 50, height_variation: 15, side_offset_variation: 20},
     P: {height: 20, side_offset: 25, height_variation: 7, side_offset_variation: 10}, SP: {height: 10,
     side_offset: 15, height_variation: 5, side_offset_variation: 7}, UP: {height: 8, side_offset: 10,
     height_variation: 3, side_offset_variation: 3}}}}
  - {sizes: [12], block: {nipple_part: A-M3}}
  - {sizes: [15], block: {nipple_part: A-M4}}
  - {sizes: [20, 25], block: {nipple_part: B-M4}}
  - {sizes: [30], block: {nipple_part: B-M6}}
  - {sizes: [35], block: {nipple_part: JIS type 1}}
  - {sizes: [45, 55, 65], block: {nipple_part: JIS type 2}}
  - {sizes: [35], rail: {max_speed_of_size: 180 m/min}}
  - {sizes: [45], rail: {max_speed_of_size: 120 m/min}}
  - {sizes: [55], rail: {max_speed_of_size: 100 m/min}}
  - {sizes: [65], rail: {max_speed_of_size: 75 m/min}}
rails:
  - {model: LRX10R, size: 10, width: 10, height: 8, pitch: 25, end_distance: 12.5, min_end_distance: 5,
     max_end_distance: 17.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.5, bolt: M3x10,
     mass_per_metre: 0.48, max_length: 850, block_shoulder_height: 4, block_corner_radius: 0.3,
     rail_shoulder_height: 1, rail_corner_radius: 0.3, code_fields: {rail_stem: LRX10}}
  - {model: LRX12R, size: 12, width: 12, height: 12, pitch: 40, end_distance: 20, min_end_distance: 5.5,
     max_end_distance: 25.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x12,
     mass_per_metre: 0.92, max_length: 1480, max_length_with: {material=stainless: 1000},
     block_shoulder_height: 4, block_corner_radius: 0.5, rail_shoulder_height: 2, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LRX12}}
  - {model: LRX15R, size: 15, width: 15, height: 16.5, pitch: 60, end_distance: 30, min_end_distance: 7,
     max_end_distance: 37, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 6, bolt: M4x16,
     mass_per_metre: 1.65, max_length: 1500, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 4, block_corner_radius: 0.5, rail_shoulder_height: 3, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LRX15}, bellows: {code: "JRES15-{closed}/{extended}", width: 55, height: 34,
     pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LRX20R, size: 20, width: 20, height: 21, pitch: 60, end_distance: 30, min_end_distance: 8,
     max_end_distance: 38, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x20,
     mass_per_metre: 2.73, max_length: 1980, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 5, block_corner_radius: 0.5, rail_shoulder_height: 4, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LRX20}, bellows: {code: "JRES20-{closed}/{extended}", width: 60, height: 39,
     pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LRX25R, size: 25, width: 23, height: 24.5, pitch: 60, end_distance: 30, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x25,
     mass_per_metre: 3.59, max_length: 3000, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 6, block_corner_radius: 1, rail_shoulder_height: 5, rail_corner_radius: 1,
     code_fields: {rail_stem: LRX25}, bellows: {code: "JRES25-{closed}/{extended}", width: 65, height: 42,
     pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LRX30R, size: 30, width: 28, height: 28, pitch: 80, end_distance: 40, min_end_distance: 10,
     max_end_distance: 50, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x28,
     mass_per_metre: 5.01, max_length: 2960, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 8, block_corner_radius: 1, rail_shoulder_height: 5.5, rail_corner_radius: 1,
     code_fields: {rail_stem: LRX30}, bellows: {code: "JRES30-{closed}/{extended}", width: 70, height: 46,
     pleat_closed: 2, pleat_extended: 15, allowance: 10, plate_thickness: 5, pleats_per_plate: 7,
     plates_part_groups: true}}
  - {model: LRX35R, size: 35, width: 34, height: 32, pitch: 80, end_distance: 40, min_end_distance: 10,
     max_end_distance: 50, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x35,
     mass_per_metre: 6.88, max_length: 2960, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 5.5, rail_corner_radius: 1, code_fields: {rail_stem: LRX35},
     bellows: {code: "JRES35-{closed}/{extended}", width: 88, height: 48, pleat_closed: 2, pleat_extended: 15,
     allowance: 10, plate_thickness: 5, pleats_per_plate: 7, plates_part_groups: true}}
  - {model: LRX45R, size: 45, width: 45, height: 38, pitch: 105, end_distance: 52.5, min_end_distance: 12.5,
     max_end_distance: 65, hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x40,
     mass_per_metre: 10.8, max_length: 2940, block_shoulder_height: 8, block_corner_radius: 1.5,
     rail_shoulder_height: 7, rail_corner_radius: 1.5, code_fields: {rail_stem: LRX45},
     bellows: {code: "JRES45-{closed}/{extended}", width: 108, height: 60, pleat_closed: 2,
     pleat_extended: 21, allowance: 10, plate_thickness: 5, pleats_per_plate: 7, plates_part_groups: true}}
  - {model: LRX55R, size: 55, width: 53, height: 43, pitch: 120, end_distance: 60, min_end_distance: 15,
     max_end_distance: 75, hole_diameter: 16, counterbore_diameter: 23, counterbore_depth: 20, bolt: M14x45,
     mass_per_metre: 14.1, max_length: 3000, block_shoulder_height: 10, block_corner_radius: 1.5,
     rail_shoulder_height: 8, rail_corner_radius: 1.5, code_fields: {rail_stem: LRX55},
     bellows: {code: "JRES55-{closed}/{extended}", width: 122, height: 70, pleat_closed: 2,
     pleat_extended: 23.5, allowance: 10, plate_thickness: 5, pleats_per_plate: 7, plates_part_groups: true}}
  - {model: LRX65R, size: 65, width: 63, height: 56, pitch: 150, end_distance: 75, min_end_distance: 17,
     max_end_distance: 92, hole_diameter: 18, counterbore_diameter: 26, counterbore_depth: 22, bolt: M16x60,
     mass_per_metre: 22.6, max_length: 3000, block_shoulder_height: 10, block_corner_radius: 1.5,
     rail_shoulder_height: 10, rail_corner_radius: 1.5, code_fields: {rail_stem: LRX65},
     bellows: {code: "JRES65-{closed}/{extended}", width: 140, height: 88, pleat_closed: 2,
     pleat_extended: 30, allowance: 10, plate_thickness: 5, pleats_per_plate: 7, plates_part_groups: true}}
blocks:
  - {model: MXC12, rail: LRX12R, form: flanged, height: 19, width: 40, length: 40, body_length: 15.8,
     clearance: 3, side_offset: 14, hole_spacing_across: 32, thread: M4, through_hole: 3.4,
     flange_thickness: 6, dynamic_rating: 4250, static_rating: 6500, roll_moment: 49.4, pitch_moment: 18.6,
     yaw_moment: 18.6, pitch_moment_pair: 196, yaw_moment_pair: 196, mass: 0.058, seal_lengths: {V: 49,
     VV: 49, Z: 50, ZZ: 50}, code_fields: {stem: MXC12}}
  - {model: MX12, rail: LRX12R, form: flanged, height: 19, width: 40, length: 50, body_length: 25.4,
     clearance: 3, side_offset: 14, hole_spacing_across: 32, hole_spacing_along: 15, thread: M4,
     through_hole: 3.4, flange_thickness: 6, dynamic_rating: 6120, static_rating: 10400, roll_moment: 79.1,
     pitch_moment: 45.8, yaw_moment: 45.8, pitch_moment_pair: 371, yaw_moment_pair: 371, mass: 0.092,
     seal_lengths: {V: 58, VV: 58, Z: 60, ZZ: 60}, code_fields: {stem: MX12}}
  - {model: MXG12, rail: LRX12R, form: flanged, height: 19, width: 40, length: 61, body_length: 36.6,
     clearance: 3, side_offset: 14, hole_spacing_across: 32, hole_spacing_along: 15, thread: M4,
     through_hole: 3.4, flange_thickness: 6, dynamic_rating: 8120, static_rating: 15000, roll_moment: 114,
     pitch_moment: 92.7, yaw_moment: 92.7, pitch_moment_pair: 628, yaw_moment_pair: 628, mass: 0.13,
     seal_lengths: {V: 70, VV: 70, Z: 71, ZZ: 71}, code_fields: {stem: MXG12}}
  - {model: MXC15, rail: LRX15R, form: flanged, height: 24, width: 47, length: 52, body_length: 24,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, middle_holes: 1, thread: M5, through_hole: 4.4,
     flange_thickness: 7, dynamic_rating: 7730, static_rating: 12000, roll_moment: 113, pitch_moment: 50.6,
     yaw_moment: 50.6, pitch_moment_pair: 457, yaw_moment_pair: 457, mass: 0.13, seal_lengths: {V: 58, VV: 58,
     Z: 60, ZZ: 60}, code_fields: {stem: MXC15}, lengths_with: {bellows=fitted: {standard: 67}}}
  - {model: MX15, rail: LRX15R, form: flanged, height: 24, width: 47, length: 68, body_length: 40,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, middle_hole_spacing: 30,
     thread: M5, through_hole: 4.4, flange_thickness: 7, dynamic_rating: 11500, static_rating: 20000,
     roll_moment: 188, pitch_moment: 136, yaw_moment: 136, pitch_moment_pair: 942, yaw_moment_pair: 942,
     mass: 0.20, seal_lengths: {V: 74, VV: 74, Z: 76, ZZ: 76}, code_fields: {stem: MX15},
     lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MXG15, rail: LRX15R, form: flanged, height: 24, width: 47, length: 84, body_length: 56,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, middle_hole_spacing: 30,
     thread: M5, through_hole: 4.4, flange_thickness: 7, dynamic_rating: 14900, static_rating: 28000,
     roll_moment: 263, pitch_moment: 262, yaw_moment: 262, pitch_moment_pair: 1590, yaw_moment_pair: 1590,
     mass: 0.28, seal_lengths: {V: 90, VV: 90, Z: 92, ZZ: 92}, code_fields: {stem: MXG15},
     lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MXC20, rail: LRX20R, form: flanged, height: 30, width: 63, length: 66, body_length: 31.6,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, middle_holes: 1, thread: M6,
     flange_thickness: 10, dynamic_rating: 16100, static_rating: 26400, roll_moment: 341, pitch_moment: 150,
     yaw_moment: 150, pitch_moment_pair: 1260, yaw_moment_pair: 1260, mass: 0.29, seal_lengths: {V: 73,
     VV: 73, Z: 74, ZZ: 74}, code_fields: {stem: MXC20}, lengths_with: {bellows=fitted: {standard: 81}}}
  - {model: MX20, rail: LRX20R, form: flanged, height: 30, width: 63, length: 86, body_length: 51.6,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 40, thread: M6, flange_thickness: 10, dynamic_rating: 23400, static_rating: 42700,
     roll_moment: 550, pitch_moment: 379, yaw_moment: 379, pitch_moment_pair: 2520, yaw_moment_pair: 2520,
     mass: 0.44, seal_lengths: {V: 93, VV: 93, Z: 94, ZZ: 94}, code_fields: {stem: MX20},
     lengths_with: {bellows=fitted: {standard: 101}}}
  - {model: MXG20, rail: LRX20R, form: flanged, height: 30, width: 63, length: 106, body_length: 71.6,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 40, thread: M6, flange_thickness: 10, dynamic_rating: 30100, static_rating: 58900,
     roll_moment: 760, pitch_moment: 713, yaw_moment: 713, pitch_moment_pair: 4200, yaw_moment_pair: 4200,
     mass: 0.61, seal_lengths: {V: 113, VV: 113, Z: 114, ZZ: 114}, code_fields: {stem: MXG20},
     lengths_with: {bellows=fitted: {standard: 121}}}
  - {model: MXL20, rail: LRX20R, form: flanged, height: 30, width: 63, length: 128, body_length: 94.1,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 70,
     middle_hole_spacing: 70, holes_along: 3, middle_holes: 3, thread: M6, flange_thickness: 10,
     dynamic_rating: 37200, static_rating: 77200, roll_moment: 996, pitch_moment: 1210, yaw_moment: 1210,
     pitch_moment_pair: 6560, yaw_moment_pair: 6560, mass: 0.80, seal_lengths: {V: 135, VV: 135, Z: 137,
     ZZ: 137}, code_fields: {stem: MXL20}, lengths_with: {bellows=fitted: {standard: 143}}}
  - {model: MXC25, rail: LRX25R, form: flanged, height: 36, width: 70, length: 74, body_length: 36,
     clearance: 6, side_offset: 23.5, hole_spacing_across: 57, middle_holes: 1, thread: M8, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 21600, static_rating: 33800, roll_moment: 500, pitch_moment: 213,
     yaw_moment: 213, pitch_moment_pair: 1810, yaw_moment_pair: 1810, mass: 0.44, seal_lengths: {V: 83,
     VV: 83, Z: 85, ZZ: 85}, code_fields: {stem: MXC25}, lengths_with: {bellows=fitted: {standard: 89}}}
  - {model: MX25, rail: LRX25R, form: flanged, height: 36, width: 70, length: 98, body_length: 60,
     clearance: 6, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 45, thread: M8, through_hole: 7, flange_thickness: 10, dynamic_rating: 32100,
     static_rating: 56300, roll_moment: 833, pitch_moment: 573, yaw_moment: 573, pitch_moment_pair: 3800,
     yaw_moment_pair: 3800, mass: 0.67, seal_lengths: {V: 107, VV: 107, Z: 109, ZZ: 109},
     code_fields: {stem: MX25}, lengths_with: {bellows=fitted: {standard: 113}}}
  - {model: MXG25, rail: LRX25R, form: flanged, height: 36, width: 70, length: 113, body_length: 75,
     clearance: 6, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 45, thread: M8, through_hole: 7, flange_thickness: 10, dynamic_rating: 38200,
     static_rating: 70300, roll_moment: 1040, pitch_moment: 885, yaw_moment: 885, pitch_moment_pair: 5380,
     yaw_moment_pair: 5380, mass: 0.84, seal_lengths: {V: 122, VV: 122, Z: 124, ZZ: 124},
     code_fields: {stem: MXG25}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXL25, rail: LRX25R, form: flanged, height: 36, width: 70, length: 137, body_length: 99,
     clearance: 6, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 70,
     middle_hole_spacing: 70, holes_along: 3, middle_holes: 3, thread: M8, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 47400, static_rating: 92800, roll_moment: 1370, pitch_moment: 1530,
     yaw_moment: 1530, pitch_moment_pair: 8480, yaw_moment_pair: 8480, mass: 1.08, seal_lengths: {V: 146,
     VV: 146, Z: 148, ZZ: 148}, code_fields: {stem: MXL25}, lengths_with: {bellows=fitted: {standard: 152}}}
  - {model: MXC30, rail: LRX30R, form: flanged, height: 42, width: 90, length: 85, body_length: 42.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, middle_holes: 1, thread: M10,
     through_hole: 8.5, flange_thickness: 10, dynamic_rating: 29200, static_rating: 44600, roll_moment: 808,
     pitch_moment: 329, yaw_moment: 329, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.78,
     seal_lengths: {V: 93, VV: 93, Z: 96, ZZ: 96}, code_fields: {stem: MXC30},
     lengths_with: {bellows=fitted: {standard: 100}}}
  - {model: MX30, rail: LRX30R, form: flanged, height: 42, width: 90, length: 113, body_length: 70.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52,
     middle_hole_spacing: 52, thread: M10, through_hole: 8.5, flange_thickness: 10, dynamic_rating: 43400,
     static_rating: 74400, roll_moment: 1350, pitch_moment: 883, yaw_moment: 883, pitch_moment_pair: 5780,
     yaw_moment_pair: 5780, mass: 1.20, seal_lengths: {V: 121, VV: 121, Z: 124, ZZ: 124},
     code_fields: {stem: MX30}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXG30, rail: LRX30R, form: flanged, height: 42, width: 90, length: 134, body_length: 91.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52,
     middle_hole_spacing: 52, thread: M10, through_hole: 8.5, flange_thickness: 10, dynamic_rating: 53200,
     static_rating: 96700, roll_moment: 1750, pitch_moment: 1470, yaw_moment: 1470, pitch_moment_pair: 8740,
     yaw_moment_pair: 8740, mass: 1.58, seal_lengths: {V: 142, VV: 142, Z: 145, ZZ: 145},
     code_fields: {stem: MXG30}, lengths_with: {bellows=fitted: {standard: 149}}}
  - {model: MXL30, rail: LRX30R, form: flanged, height: 42, width: 90, length: 162, body_length: 119.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 80,
     middle_hole_spacing: 80, holes_along: 3, middle_holes: 3, thread: M10, through_hole: 8.5,
     flange_thickness: 10, dynamic_rating: 65600, static_rating: 126000, roll_moment: 2290,
     pitch_moment: 2500, yaw_moment: 2500, pitch_moment_pair: 13600, yaw_moment_pair: 13600, mass: 2.03,
     seal_lengths: {V: 170, VV: 170, Z: 173, ZZ: 173}, code_fields: {stem: MXL30},
     lengths_with: {bellows=fitted: {standard: 177}}}
  - {model: MXC35, rail: LRX35R, form: flanged, height: 48, width: 100, length: 92, body_length: 46.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, middle_holes: 1, thread: M10,
     through_hole: 8.5, flange_thickness: 13, dynamic_rating: 39500, static_rating: 60000, roll_moment: 1300,
     pitch_moment: 506, yaw_moment: 506, pitch_moment_pair: 3950, yaw_moment_pair: 3950, mass: 1.13,
     seal_lengths: {V: 101, VV: 101, Z: 103, ZZ: 103}, code_fields: {stem: MXC35},
     lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MX35, rail: LRX35R, form: flanged, height: 48, width: 100, length: 124, body_length: 78.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 62, thread: M10, through_hole: 8.5, flange_thickness: 13, dynamic_rating: 58700,
     static_rating: 100000, roll_moment: 2170, pitch_moment: 1360, yaw_moment: 1360, pitch_moment_pair: 8470,
     yaw_moment_pair: 8470, mass: 1.76, seal_lengths: {V: 133, VV: 133, Z: 135, ZZ: 135},
     code_fields: {stem: MX35}, lengths_with: {bellows=fitted: {standard: 131}}}
  - {model: MXG35, rail: LRX35R, form: flanged, height: 48, width: 100, length: 152, body_length: 106.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 62, thread: M10, through_hole: 8.5, flange_thickness: 13, dynamic_rating: 74200,
     static_rating: 135000, roll_moment: 2930, pitch_moment: 2440, yaw_moment: 2440, pitch_moment_pair: 13800,
     yaw_moment_pair: 13800, mass: 2.41, seal_lengths: {V: 161, VV: 161, Z: 163, ZZ: 163},
     code_fields: {stem: MXG35}, lengths_with: {bellows=fitted: {standard: 159}}}
  - {model: MXL35, rail: LRX35R, form: flanged, height: 48, width: 100, length: 184, body_length: 138.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 100,
     middle_hole_spacing: 100, holes_along: 3, middle_holes: 3, thread: M10, through_hole: 8.5,
     flange_thickness: 13, dynamic_rating: 90800, static_rating: 175000, roll_moment: 3800,
     pitch_moment: 4060, yaw_moment: 4060, pitch_moment_pair: 21300, yaw_moment_pair: 21300, mass: 3.00,
     seal_lengths: {V: 193, VV: 193, Z: 195, ZZ: 195}, code_fields: {stem: MXL35},
     lengths_with: {bellows=fitted: {standard: 191}}}
  - {model: MXC45, rail: LRX45R, form: flanged, height: 60, width: 120, length: 114, body_length: 59,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, middle_holes: 1, thread: M12,
     through_hole: 10.5, flange_thickness: 15, dynamic_rating: 64100, static_rating: 95600, roll_moment: 2660,
     pitch_moment: 1010, yaw_moment: 1010, pitch_moment_pair: 7800, yaw_moment_pair: 7800, mass: 2.11,
     seal_lengths: {V: 127, VV: 127, Z: 129, ZZ: 129}, code_fields: {stem: MXC45},
     lengths_with: {bellows=fitted: {standard: 123}}}
  - {model: MX45, rail: LRX45R, form: flanged, height: 60, width: 120, length: 154, body_length: 99,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 80, thread: M12, through_hole: 10.5, flange_thickness: 15, dynamic_rating: 95400,
     static_rating: 159000, roll_moment: 4430, pitch_moment: 2700, yaw_moment: 2700, pitch_moment_pair: 16800,
     yaw_moment_pair: 16800, mass: 3.26, seal_lengths: {V: 167, VV: 167, Z: 169, ZZ: 169},
     code_fields: {stem: MX45}, lengths_with: {bellows=fitted: {standard: 163}}}
  - {model: MXG45, rail: LRX45R, form: flanged, height: 60, width: 120, length: 194, body_length: 139,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 80, thread: M12, through_hole: 10.5, flange_thickness: 15, dynamic_rating: 124000,
     static_rating: 223000, roll_moment: 6200, pitch_moment: 5220, yaw_moment: 5220, pitch_moment_pair: 29000,
     yaw_moment_pair: 29000, mass: 4.60, seal_lengths: {V: 207, VV: 207, Z: 209, ZZ: 209},
     code_fields: {stem: MXG45}, lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MXL45, rail: LRX45R, form: flanged, height: 60, width: 120, length: 234, body_length: 179,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 120,
     middle_hole_spacing: 120, holes_along: 3, middle_holes: 3, thread: M12, through_hole: 10.5,
     flange_thickness: 15, dynamic_rating: 151000, static_rating: 287000, roll_moment: 7980,
     pitch_moment: 8560, yaw_moment: 8560, pitch_moment_pair: 44400, yaw_moment_pair: 44400, mass: 5.66,
     seal_lengths: {V: 247, VV: 247, Z: 249, ZZ: 249}, code_fields: {stem: MXL45},
     lengths_with: {bellows=fitted: {standard: 243}}}
  - {model: MXC55, rail: LRX55R, form: flanged, height: 70, width: 140, length: 136, body_length: 72,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, middle_holes: 1, thread: M14,
     through_hole: 12.5, flange_thickness: 17, dynamic_rating: 99700, static_rating: 149000,
     roll_moment: 4830, pitch_moment: 1880, yaw_moment: 1880, pitch_moment_pair: 14400,
     yaw_moment_pair: 14400, mass: 3.49, seal_lengths: {V: 149, VV: 149, Z: 151, ZZ: 151},
     code_fields: {stem: MXC55}, lengths_with: {bellows=fitted: {standard: 145}}}
  - {model: MX55, rail: LRX55R, form: flanged, height: 70, width: 140, length: 184, body_length: 120,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 95, thread: M14, through_hole: 12.5, flange_thickness: 17, dynamic_rating: 148000,
     static_rating: 248000, roll_moment: 8040, pitch_moment: 5040, yaw_moment: 5040, pitch_moment_pair: 31100,
     yaw_moment_pair: 31100, mass: 5.42, seal_lengths: {V: 197, VV: 197, Z: 199, ZZ: 199},
     code_fields: {stem: MX55}, lengths_with: {bellows=fitted: {standard: 193}}}
  - {model: MXG55, rail: LRX55R, form: flanged, height: 70, width: 140, length: 238, body_length: 174,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 95, thread: M14, through_hole: 12.5, flange_thickness: 17, dynamic_rating: 198000,
     static_rating: 359000, roll_moment: 11700, pitch_moment: 10400, yaw_moment: 10400,
     pitch_moment_pair: 57000, yaw_moment_pair: 57000, mass: 7.93, seal_lengths: {V: 251, VV: 251, Z: 253,
     ZZ: 253}, code_fields: {stem: MXG55}, lengths_with: {bellows=fitted: {standard: 247}}}
  - {model: MXL55, rail: LRX55R, form: flanged, height: 70, width: 140, length: 292, body_length: 228,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 150,
     middle_hole_spacing: 150, holes_along: 3, middle_holes: 3, thread: M14, through_hole: 12.5,
     flange_thickness: 17, dynamic_rating: 244000, static_rating: 470000, roll_moment: 15300,
     pitch_moment: 17700, yaw_moment: 17700, pitch_moment_pair: 90700, yaw_moment_pair: 90700, mass: 10.1,
     seal_lengths: {V: 305, VV: 305, Z: 307, ZZ: 307}, code_fields: {stem: MXL55},
     lengths_with: {bellows=fitted: {standard: 301}}}
  - {model: MXC65, rail: LRX65R, form: flanged, height: 90, width: 170, length: 180, body_length: 95,
     clearance: 12, side_offset: 53.5, hole_spacing_across: 142, middle_holes: 1, thread: M16,
     through_hole: 14.5, flange_thickness: 23, dynamic_rating: 174000, static_rating: 249000,
     roll_moment: 9790, pitch_moment: 4200, yaw_moment: 4200, pitch_moment_pair: 32000,
     yaw_moment_pair: 32000, mass: 7.18, seal_lengths: {V: 192, VV: 192, Z: 194, ZZ: 194},
     code_fields: {stem: MXC65}, lengths_with: {bellows=fitted: {standard: 191}}}
  - {model: MX65, rail: LRX65R, form: flanged, height: 90, width: 170, length: 244, body_length: 159,
     clearance: 12, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 110, thread: M16, through_hole: 14.5, flange_thickness: 23, dynamic_rating: 260000,
     static_rating: 415000, roll_moment: 16300, pitch_moment: 11300, yaw_moment: 11300,
     pitch_moment_pair: 69000, yaw_moment_pair: 69000, mass: 11.5, seal_lengths: {V: 256, VV: 256, Z: 258,
     ZZ: 258}, code_fields: {stem: MX65}, lengths_with: {bellows=fitted: {standard: 255}}}
  - {model: MXG65, rail: LRX65R, form: flanged, height: 90, width: 170, length: 308, body_length: 223,
     clearance: 12, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 110, thread: M16, through_hole: 14.5, flange_thickness: 23, dynamic_rating: 337000,
     static_rating: 581000, roll_moment: 22800, pitch_moment: 21800, yaw_moment: 21800,
     pitch_moment_pair: 120000, yaw_moment_pair: 120000, mass: 16.0, seal_lengths: {V: 320, VV: 320, Z: 322,
     ZZ: 322}, code_fields: {stem: MXG65}, lengths_with: {bellows=fitted: {standard: 319}}}
  - {model: MXL65, rail: LRX65R, form: flanged, height: 90, width: 170, length: 380, body_length: 295,
     clearance: 12, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 200,
     middle_hole_spacing: 200, holes_along: 3, middle_holes: 3, thread: M16, through_hole: 14.5,
     flange_thickness: 23, dynamic_rating: 419000, static_rating: 768000, roll_moment: 30200,
     pitch_moment: 37600, yaw_moment: 37600, pitch_moment_pair: 193000, yaw_moment_pair: 193000, mass: 20.8,
     seal_lengths: {V: 392, VV: 392, Z: 394, ZZ: 394}, code_fields: {stem: MXL65},
     lengths_with: {bellows=fitted: {standard: 391}}}
  - {model: MXD10, rail: LRX10R, form: square, height: 13, width: 20, length: 36, body_length: 20.8,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 3200, static_rating: 5880, roll_moment: 37.9, pitch_moment: 20.9,
     yaw_moment: 20.9, pitch_moment_pair: 147, yaw_moment_pair: 147, mass: 0.028, also_named: [MXD10SL],
     code_fields: {stem: MXD10}}
  - {model: MXDC12, rail: LRX12R, form: square, height: 20, width: 27, length: 40, body_length: 15.8,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 15, thread: M4, thread_depth: 4.5,
     dynamic_rating: 4250, static_rating: 6500, roll_moment: 49.4, pitch_moment: 18.6, yaw_moment: 18.6,
     pitch_moment_pair: 196, yaw_moment_pair: 196, mass: 0.045, seal_lengths: {V: 49, VV: 49, Z: 50, ZZ: 50},
     code_fields: {stem: MXDC12}}
  - {model: MXD12, rail: LRX12R, form: square, height: 20, width: 27, length: 50, body_length: 25.4,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 4.5, dynamic_rating: 6120, static_rating: 10400, roll_moment: 79.1, pitch_moment: 45.8,
     yaw_moment: 45.8, pitch_moment_pair: 371, yaw_moment_pair: 371, mass: 0.072, seal_lengths: {V: 58,
     VV: 58, Z: 60, ZZ: 60}, code_fields: {stem: MXD12}}
  - {model: MXDG12, rail: LRX12R, form: square, height: 20, width: 27, length: 61, body_length: 36.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 4.5, dynamic_rating: 8120, static_rating: 15000, roll_moment: 114, pitch_moment: 92.7,
     yaw_moment: 92.7, pitch_moment_pair: 628, yaw_moment_pair: 628, mass: 0.097, seal_lengths: {V: 70,
     VV: 70, Z: 71, ZZ: 71}, code_fields: {stem: MXDG12}}
  - {model: MXDC15, rail: LRX15R, form: square, height: 28, width: 34, length: 52, body_length: 24,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, middle_holes: 1, thread: M4, thread_depth: 8,
     dynamic_rating: 7730, static_rating: 12000, roll_moment: 113, pitch_moment: 50.6, yaw_moment: 50.6,
     pitch_moment_pair: 457, yaw_moment_pair: 457, mass: 0.13, seal_lengths: {V: 58, VV: 58, Z: 60, ZZ: 60},
     code_fields: {stem: MXDC15}, lengths_with: {bellows=fitted: {standard: 67}}}
  - {model: MXD15, rail: LRX15R, form: square, height: 28, width: 34, length: 68, body_length: 40,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, middle_hole_spacing: 26,
     thread: M4, thread_depth: 8, dynamic_rating: 11500, static_rating: 20000, roll_moment: 188,
     pitch_moment: 136, yaw_moment: 136, pitch_moment_pair: 942, yaw_moment_pair: 942, mass: 0.19,
     seal_lengths: {V: 74, VV: 74, Z: 76, ZZ: 76}, code_fields: {stem: MXD15},
     lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MXDG15, rail: LRX15R, form: square, height: 28, width: 34, length: 84, body_length: 56,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, middle_hole_spacing: 26,
     thread: M4, thread_depth: 8, dynamic_rating: 14900, static_rating: 28000, roll_moment: 263,
     pitch_moment: 262, yaw_moment: 262, pitch_moment_pair: 1590, yaw_moment_pair: 1590, mass: 0.26,
     seal_lengths: {V: 90, VV: 90, Z: 92, ZZ: 92}, code_fields: {stem: MXDG15},
     lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MXDC20, rail: LRX20R, form: square, height: 34, width: 44, length: 66, body_length: 31.6,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, middle_holes: 1, thread: M5, thread_depth: 8,
     dynamic_rating: 16100, static_rating: 26400, roll_moment: 341, pitch_moment: 150, yaw_moment: 150,
     pitch_moment_pair: 1260, yaw_moment_pair: 1260, mass: 0.25, seal_lengths: {V: 73, VV: 73, Z: 74, ZZ: 74},
     code_fields: {stem: MXDC20}, lengths_with: {bellows=fitted: {standard: 81}}}
  - {model: MXD20, rail: LRX20R, form: square, height: 34, width: 44, length: 86, body_length: 51.6,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, middle_hole_spacing: 36,
     thread: M5, thread_depth: 8, dynamic_rating: 23400, static_rating: 42700, roll_moment: 550,
     pitch_moment: 379, yaw_moment: 379, pitch_moment_pair: 2520, yaw_moment_pair: 2520, mass: 0.38,
     seal_lengths: {V: 93, VV: 93, Z: 94, ZZ: 94}, code_fields: {stem: MXD20},
     lengths_with: {bellows=fitted: {standard: 101}}}
  - {model: MXDG20, rail: LRX20R, form: square, height: 34, width: 44, length: 106, body_length: 71.6,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, middle_hole_spacing: 50,
     thread: M5, thread_depth: 8, dynamic_rating: 30100, static_rating: 58900, roll_moment: 760,
     pitch_moment: 713, yaw_moment: 713, pitch_moment_pair: 4200, yaw_moment_pair: 4200, mass: 0.52,
     seal_lengths: {V: 113, VV: 113, Z: 114, ZZ: 114}, code_fields: {stem: MXDG20},
     lengths_with: {bellows=fitted: {standard: 121}}}
  - {model: MXDL20, rail: LRX20R, form: square, height: 34, width: 44, length: 128, body_length: 94.1,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 70, middle_hole_spacing: 70,
     holes_along: 3, middle_holes: 3, thread: M5, thread_depth: 8, dynamic_rating: 37200,
     static_rating: 77200, roll_moment: 996, pitch_moment: 1210, yaw_moment: 1210, pitch_moment_pair: 6560,
     yaw_moment_pair: 6560, mass: 0.67, seal_lengths: {V: 135, VV: 135, Z: 137, ZZ: 137},
     code_fields: {stem: MXDL20}, lengths_with: {bellows=fitted: {standard: 143}}}
  - {model: MXDC25, rail: LRX25R, form: square, height: 40, width: 48, length: 74, body_length: 36,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, middle_holes: 1, thread: M6, thread_depth: 12,
     dynamic_rating: 21600, static_rating: 33800, roll_moment: 500, pitch_moment: 213, yaw_moment: 213,
     pitch_moment_pair: 1810, yaw_moment_pair: 1810, mass: 0.36, seal_lengths: {V: 83, VV: 83, Z: 85, ZZ: 85},
     code_fields: {stem: MXDC25}, lengths_with: {bellows=fitted: {standard: 89}}}
  - {model: MXD25, rail: LRX25R, form: square, height: 40, width: 48, length: 98, body_length: 60,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35,
     middle_hole_spacing: 35, thread: M6, thread_depth: 12, dynamic_rating: 32100, static_rating: 56300,
     roll_moment: 833, pitch_moment: 573, yaw_moment: 573, pitch_moment_pair: 3800, yaw_moment_pair: 3800,
     mass: 0.55, seal_lengths: {V: 107, VV: 107, Z: 109, ZZ: 109}, code_fields: {stem: MXD25},
     lengths_with: {bellows=fitted: {standard: 113}}}
  - {model: MXDG25, rail: LRX25R, form: square, height: 40, width: 48, length: 113, body_length: 75,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50,
     middle_hole_spacing: 50, thread: M6, thread_depth: 12, dynamic_rating: 38200, static_rating: 70300,
     roll_moment: 1040, pitch_moment: 885, yaw_moment: 885, pitch_moment_pair: 5380, yaw_moment_pair: 5380,
     mass: 0.68, seal_lengths: {V: 122, VV: 122, Z: 124, ZZ: 124}, code_fields: {stem: MXDG25},
     lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXDL25, rail: LRX25R, form: square, height: 40, width: 48, length: 137, body_length: 99,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 70,
     middle_hole_spacing: 70, holes_along: 3, middle_holes: 3, thread: M6, thread_depth: 12,
     dynamic_rating: 47400, static_rating: 92800, roll_moment: 1370, pitch_moment: 1530, yaw_moment: 1530,
     pitch_moment_pair: 8480, yaw_moment_pair: 8480, mass: 0.88, seal_lengths: {V: 146, VV: 146, Z: 148,
     ZZ: 148}, code_fields: {stem: MXDL25}, lengths_with: {bellows=fitted: {standard: 152}}}
  - {model: MXDC30, rail: LRX30R, form: square, height: 45, width: 60, length: 85, body_length: 42.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, middle_holes: 1, thread: M8, thread_depth: 12,
     dynamic_rating: 29200, static_rating: 44600, roll_moment: 808, pitch_moment: 329, yaw_moment: 329,
     pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.60, seal_lengths: {V: 93, VV: 93, Z: 96, ZZ: 96},
     code_fields: {stem: MXDC30}, lengths_with: {bellows=fitted: {standard: 100}}}
  - {model: MXD30, rail: LRX30R, form: square, height: 45, width: 60, length: 113, body_length: 70.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40,
     middle_hole_spacing: 40, thread: M8, thread_depth: 12, dynamic_rating: 43400, static_rating: 74400,
     roll_moment: 1350, pitch_moment: 883, yaw_moment: 883, pitch_moment_pair: 5780, yaw_moment_pair: 5780,
     mass: 0.92, seal_lengths: {V: 121, VV: 121, Z: 124, ZZ: 124}, code_fields: {stem: MXD30},
     lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXDG30, rail: LRX30R, form: square, height: 45, width: 60, length: 134, body_length: 91.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M8, thread_depth: 12, dynamic_rating: 53200, static_rating: 96700,
     roll_moment: 1750, pitch_moment: 1470, yaw_moment: 1470, pitch_moment_pair: 8740, yaw_moment_pair: 8740,
     mass: 1.18, seal_lengths: {V: 142, VV: 142, Z: 145, ZZ: 145}, code_fields: {stem: MXDG30},
     lengths_with: {bellows=fitted: {standard: 149}}}
  - {model: MXDL30, rail: LRX30R, form: square, height: 45, width: 60, length: 162, body_length: 119.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 80,
     middle_hole_spacing: 80, holes_along: 3, middle_holes: 3, thread: M8, thread_depth: 12,
     dynamic_rating: 65600, static_rating: 126000, roll_moment: 2290, pitch_moment: 2500, yaw_moment: 2500,
     pitch_moment_pair: 13600, yaw_moment_pair: 13600, mass: 1.52, seal_lengths: {V: 170, VV: 170, Z: 173,
     ZZ: 173}, code_fields: {stem: MXDL30}, lengths_with: {bellows=fitted: {standard: 177}}}
  - {model: MXDC35, rail: LRX35R, form: square, height: 55, width: 70, length: 92, body_length: 46.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, middle_holes: 1, thread: M8, thread_depth: 16,
     dynamic_rating: 39500, static_rating: 60000, roll_moment: 1300, pitch_moment: 506, yaw_moment: 506,
     pitch_moment_pair: 3950, yaw_moment_pair: 3950, mass: 0.97, seal_lengths: {V: 101, VV: 101, Z: 103,
     ZZ: 103}, code_fields: {stem: MXDC35}, lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MXD35, rail: LRX35R, form: square, height: 55, width: 70, length: 124, body_length: 78.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50,
     middle_hole_spacing: 50, thread: M8, thread_depth: 16, dynamic_rating: 58700, static_rating: 100000,
     roll_moment: 2170, pitch_moment: 1360, yaw_moment: 1360, pitch_moment_pair: 8470, yaw_moment_pair: 8470,
     mass: 1.52, seal_lengths: {V: 133, VV: 133, Z: 135, ZZ: 135}, code_fields: {stem: MXD35},
     lengths_with: {bellows=fitted: {standard: 131}}}
  - {model: MXDG35, rail: LRX35R, form: square, height: 55, width: 70, length: 152, body_length: 106.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72,
     middle_hole_spacing: 72, thread: M8, thread_depth: 16, dynamic_rating: 74200, static_rating: 135000,
     roll_moment: 2930, pitch_moment: 2440, yaw_moment: 2440, pitch_moment_pair: 13800,
     yaw_moment_pair: 13800, mass: 2.02, seal_lengths: {V: 161, VV: 161, Z: 163, ZZ: 163},
     code_fields: {stem: MXDG35}, lengths_with: {bellows=fitted: {standard: 159}}}
  - {model: MXDL35, rail: LRX35R, form: square, height: 55, width: 70, length: 184, body_length: 138.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 100,
     middle_hole_spacing: 100, holes_along: 3, middle_holes: 3, thread: M8, thread_depth: 16,
     dynamic_rating: 90800, static_rating: 175000, roll_moment: 3800, pitch_moment: 4060, yaw_moment: 4060,
     pitch_moment_pair: 21300, yaw_moment_pair: 21300, mass: 2.55, seal_lengths: {V: 193, VV: 193, Z: 195,
     ZZ: 195}, code_fields: {stem: MXDL35}, lengths_with: {bellows=fitted: {standard: 191}}}
  - {model: MXDC45, rail: LRX45R, form: square, height: 70, width: 86, length: 114, body_length: 59,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, middle_holes: 1, thread: M10, thread_depth: 20,
     dynamic_rating: 64100, static_rating: 95600, roll_moment: 2660, pitch_moment: 1010, yaw_moment: 1010,
     pitch_moment_pair: 7800, yaw_moment_pair: 7800, mass: 2.01, seal_lengths: {V: 127, VV: 127, Z: 129,
     ZZ: 129}, code_fields: {stem: MXDC45}, lengths_with: {bellows=fitted: {standard: 123}}}
  - {model: MXD45, rail: LRX45R, form: square, height: 70, width: 86, length: 154, body_length: 99,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M10, thread_depth: 20, dynamic_rating: 95400, static_rating: 159000,
     roll_moment: 4430, pitch_moment: 2700, yaw_moment: 2700, pitch_moment_pair: 16800,
     yaw_moment_pair: 16800, mass: 3.13, seal_lengths: {V: 167, VV: 167, Z: 169, ZZ: 169},
     code_fields: {stem: MXD45}, lengths_with: {bellows=fitted: {standard: 163}}}
  - {model: MXDG45, rail: LRX45R, form: square, height: 70, width: 86, length: 194, body_length: 139,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80,
     middle_hole_spacing: 80, thread: M10, thread_depth: 20, dynamic_rating: 124000, static_rating: 223000,
     roll_moment: 6200, pitch_moment: 5220, yaw_moment: 5220, pitch_moment_pair: 29000,
     yaw_moment_pair: 29000, mass: 4.29, seal_lengths: {V: 207, VV: 207, Z: 209, ZZ: 209},
     code_fields: {stem: MXDG45}, lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MXDL45, rail: LRX45R, form: square, height: 70, width: 86, length: 234, body_length: 179,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 120,
     middle_hole_spacing: 120, holes_along: 3, middle_holes: 3, thread: M10, thread_depth: 20,
     dynamic_rating: 151000, static_rating: 287000, roll_moment: 7980, pitch_moment: 8560, yaw_moment: 8560,
     pitch_moment_pair: 44400, yaw_moment_pair: 44400, mass: 5.36, seal_lengths: {V: 247, VV: 247, Z: 249,
     ZZ: 249}, code_fields: {stem: MXDL45}, lengths_with: {bellows=fitted: {standard: 243}}}
  - {model: MXDC55, rail: LRX55R, form: square, height: 80, width: 100, length: 136, body_length: 72,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, middle_holes: 1, thread: M12, thread_depth: 25,
     dynamic_rating: 99700, static_rating: 149000, roll_moment: 4830, pitch_moment: 1880, yaw_moment: 1880,
     pitch_moment_pair: 14400, yaw_moment_pair: 14400, mass: 3.17, seal_lengths: {V: 149, VV: 149, Z: 151,
     ZZ: 151}, code_fields: {stem: MXDC55}, lengths_with: {bellows=fitted: {standard: 145}}}
  - {model: MXD55, rail: LRX55R, form: square, height: 80, width: 100, length: 184, body_length: 120,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75,
     middle_hole_spacing: 75, thread: M12, thread_depth: 25, dynamic_rating: 148000, static_rating: 248000,
     roll_moment: 8040, pitch_moment: 5040, yaw_moment: 5040, pitch_moment_pair: 31100,
     yaw_moment_pair: 31100, mass: 4.97, seal_lengths: {V: 197, VV: 197, Z: 199, ZZ: 199},
     code_fields: {stem: MXD55}, lengths_with: {bellows=fitted: {standard: 193}}}
  - {model: MXDG55, rail: LRX55R, form: square, height: 80, width: 100, length: 238, body_length: 174,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95,
     middle_hole_spacing: 95, thread: M12, thread_depth: 25, dynamic_rating: 198000, static_rating: 359000,
     roll_moment: 11700, pitch_moment: 10400, yaw_moment: 10400, pitch_moment_pair: 57000,
     yaw_moment_pair: 57000, mass: 7.06, seal_lengths: {V: 251, VV: 251, Z: 253, ZZ: 253},
     code_fields: {stem: MXDG55}, lengths_with: {bellows=fitted: {standard: 247}}}
  - {model: MXDL55, rail: LRX55R, form: square, height: 80, width: 100, length: 292, body_length: 228,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 150,
     middle_hole_spacing: 150, holes_along: 3, middle_holes: 3, thread: M12, thread_depth: 25,
     dynamic_rating: 244000, static_rating: 470000, roll_moment: 15300, pitch_moment: 17700,
     yaw_moment: 17700, pitch_moment_pair: 90700, yaw_moment_pair: 90700, mass: 9.08, seal_lengths: {V: 305,
     VV: 305, Z: 307, ZZ: 307}, code_fields: {stem: MXDL55}, lengths_with: {bellows=fitted: {standard: 301}}}
  - {model: MXDC65, rail: LRX65R, form: square, height: 90, width: 126, length: 180, body_length: 95,
     clearance: 12, side_offset: 31.5, hole_spacing_across: 76, middle_holes: 1, thread: M16,
     thread_depth: 25, dynamic_rating: 174000, static_rating: 249000, roll_moment: 9790, pitch_moment: 4200,
     yaw_moment: 4200, pitch_moment_pair: 32000, yaw_moment_pair: 32000, mass: 5.52, seal_lengths: {V: 192,
     VV: 192, Z: 194, ZZ: 194}, code_fields: {stem: MXDC65}, lengths_with: {bellows=fitted: {standard: 191}}}
  - {model: MXD65, rail: LRX65R, form: square, height: 90, width: 126, length: 244, body_length: 159,
     clearance: 12, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70,
     middle_hole_spacing: 70, thread: M16, thread_depth: 25, dynamic_rating: 260000, static_rating: 415000,
     roll_moment: 16300, pitch_moment: 11300, yaw_moment: 11300, pitch_moment_pair: 69000,
     yaw_moment_pair: 69000, mass: 8.70, seal_lengths: {V: 256, VV: 256, Z: 258, ZZ: 258},
     code_fields: {stem: MXD65}, lengths_with: {bellows=fitted: {standard: 255}}}
  - {model: MXDG65, rail: LRX65R, form: square, height: 90, width: 126, length: 308, body_length: 223,
     clearance: 12, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120,
     middle_hole_spacing: 120, thread: M16, thread_depth: 25, dynamic_rating: 337000, static_rating: 581000,
     roll_moment: 22800, pitch_moment: 21800, yaw_moment: 21800, pitch_moment_pair: 120000,
     yaw_moment_pair: 120000, mass: 12.1, seal_lengths: {V: 320, VV: 320, Z: 322, ZZ: 322},
     code_fields: {stem: MXDG65}, lengths_with: {bellows=fitted: {standard: 319}}}
  - {model: MXDL65, rail: LRX65R, form: square, height: 90, width: 126, length: 380, body_length: 295,
     clearance: 12, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 200,
     middle_hole_spacing: 200, holes_along: 3, middle_holes: 3, thread: M16, thread_depth: 25,
     dynamic_rating: 419000, static_rating: 768000, roll_moment: 30200, pitch_moment: 37600,
     yaw_moment: 37600, pitch_moment_pair: 193000, yaw_moment_pair: 193000, mass: 15.5, seal_lengths: {V: 392,
     VV: 392, Z: 394, ZZ: 394}, code_fields: {stem: MXDL65}, lengths_with: {bellows=fitted: {standard: 391}}}
  - {model: MXSC15, rail: LRX15R, form: square, height: 24, width: 34, length: 52, body_length: 24,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, middle_holes: 1, thread: M4, thread_depth: 5.5,
     dynamic_rating: 7730, static_rating: 12000, roll_moment: 113, pitch_moment: 50.6, yaw_moment: 50.6,
     pitch_moment_pair: 457, yaw_moment_pair: 457, mass: 0.099, seal_lengths: {V: 58, VV: 58, Z: 60, ZZ: 60},
     code_fields: {stem: MXSC15}, lengths_with: {bellows=fitted: {standard: 67}}}
  - {model: MXS15, rail: LRX15R, form: square, height: 24, width: 34, length: 68, body_length: 40,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, middle_hole_spacing: 26,
     thread: M4, thread_depth: 5.5, dynamic_rating: 11500, static_rating: 20000, roll_moment: 188,
     pitch_moment: 136, yaw_moment: 136, pitch_moment_pair: 942, yaw_moment_pair: 942, mass: 0.15,
     seal_lengths: {V: 74, VV: 74, Z: 76, ZZ: 76}, code_fields: {stem: MXS15},
     lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MXSG15, rail: LRX15R, form: square, height: 24, width: 34, length: 84, body_length: 56,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, middle_hole_spacing: 26,
     thread: M4, thread_depth: 5.5, dynamic_rating: 14900, static_rating: 28000, roll_moment: 263,
     pitch_moment: 262, yaw_moment: 262, pitch_moment_pair: 1590, yaw_moment_pair: 1590, mass: 0.21,
     seal_lengths: {V: 90, VV: 90, Z: 92, ZZ: 92}, code_fields: {stem: MXSG15},
     lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MXSC20, rail: LRX20R, form: square, height: 30, width: 44, length: 66, body_length: 31.6,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, middle_holes: 1, thread: M5, thread_depth: 6.5,
     dynamic_rating: 16100, static_rating: 26400, roll_moment: 341, pitch_moment: 150, yaw_moment: 150,
     pitch_moment_pair: 1260, yaw_moment_pair: 1260, mass: 0.21, seal_lengths: {V: 73, VV: 73, Z: 74, ZZ: 74},
     code_fields: {stem: MXSC20}, lengths_with: {bellows=fitted: {standard: 81}}}
  - {model: MXS20, rail: LRX20R, form: square, height: 30, width: 44, length: 86, body_length: 51.6,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, middle_hole_spacing: 36,
     thread: M5, thread_depth: 6.5, dynamic_rating: 23400, static_rating: 42700, roll_moment: 550,
     pitch_moment: 379, yaw_moment: 379, pitch_moment_pair: 2520, yaw_moment_pair: 2520, mass: 0.31,
     seal_lengths: {V: 93, VV: 93, Z: 94, ZZ: 94}, code_fields: {stem: MXS20},
     lengths_with: {bellows=fitted: {standard: 101}}}
  - {model: MXSG20, rail: LRX20R, form: square, height: 30, width: 44, length: 106, body_length: 71.6,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, middle_hole_spacing: 50,
     thread: M5, thread_depth: 6.5, dynamic_rating: 30100, static_rating: 58900, roll_moment: 760,
     pitch_moment: 713, yaw_moment: 713, pitch_moment_pair: 4200, yaw_moment_pair: 4200, mass: 0.42,
     seal_lengths: {V: 113, VV: 113, Z: 114, ZZ: 114}, code_fields: {stem: MXSG20},
     lengths_with: {bellows=fitted: {standard: 121}}}
  - {model: MXSL20, rail: LRX20R, form: square, height: 30, width: 44, length: 128, body_length: 94.1,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 70, middle_hole_spacing: 70,
     holes_along: 3, middle_holes: 3, thread: M5, thread_depth: 6.5, dynamic_rating: 37200,
     static_rating: 77200, roll_moment: 996, pitch_moment: 1210, yaw_moment: 1210, pitch_moment_pair: 6560,
     yaw_moment_pair: 6560, mass: 0.55, seal_lengths: {V: 135, VV: 135, Z: 137, ZZ: 137},
     code_fields: {stem: MXSL20}, lengths_with: {bellows=fitted: {standard: 143}}}
  - {model: MXSC25, rail: LRX25R, form: square, height: 36, width: 48, length: 74, body_length: 36,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, middle_holes: 1, thread: M6, thread_depth: 9,
     dynamic_rating: 21600, static_rating: 33800, roll_moment: 500, pitch_moment: 213, yaw_moment: 213,
     pitch_moment_pair: 1810, yaw_moment_pair: 1810, mass: 0.30, seal_lengths: {V: 83, VV: 83, Z: 85, ZZ: 85},
     code_fields: {stem: MXSC25}, lengths_with: {bellows=fitted: {standard: 89}}}
  - {model: MXS25, rail: LRX25R, form: square, height: 36, width: 48, length: 98, body_length: 60,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35,
     middle_hole_spacing: 35, thread: M6, thread_depth: 9, dynamic_rating: 32100, static_rating: 56300,
     roll_moment: 833, pitch_moment: 573, yaw_moment: 573, pitch_moment_pair: 3800, yaw_moment_pair: 3800,
     mass: 0.47, seal_lengths: {V: 107, VV: 107, Z: 109, ZZ: 109}, code_fields: {stem: MXS25},
     lengths_with: {bellows=fitted: {standard: 113}}}
  - {model: MXSG25, rail: LRX25R, form: square, height: 36, width: 48, length: 113, body_length: 75,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50,
     middle_hole_spacing: 50, thread: M6, thread_depth: 9, dynamic_rating: 38200, static_rating: 70300,
     roll_moment: 1040, pitch_moment: 885, yaw_moment: 885, pitch_moment_pair: 5380, yaw_moment_pair: 5380,
     mass: 0.57, seal_lengths: {V: 122, VV: 122, Z: 124, ZZ: 124}, code_fields: {stem: MXSG25},
     lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXSL25, rail: LRX25R, form: square, height: 36, width: 48, length: 137, body_length: 99,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 70,
     middle_hole_spacing: 70, holes_along: 3, middle_holes: 3, thread: M6, thread_depth: 9,
     dynamic_rating: 47400, static_rating: 92800, roll_moment: 1370, pitch_moment: 1530, yaw_moment: 1530,
     pitch_moment_pair: 8480, yaw_moment_pair: 8480, mass: 0.74, seal_lengths: {V: 146, VV: 146, Z: 148,
     ZZ: 148}, code_fields: {stem: MXSL25}, lengths_with: {bellows=fitted: {standard: 152}}}
  - {model: MXSC30, rail: LRX30R, form: square, height: 42, width: 60, length: 85, body_length: 42.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, middle_holes: 1, thread: M8, thread_depth: 11,
     dynamic_rating: 29200, static_rating: 44600, roll_moment: 808, pitch_moment: 329, yaw_moment: 329,
     pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.54, seal_lengths: {V: 93, VV: 93, Z: 96, ZZ: 96},
     code_fields: {stem: MXSC30}, lengths_with: {bellows=fitted: {standard: 100}}}
  - {model: MXS30, rail: LRX30R, form: square, height: 42, width: 60, length: 113, body_length: 70.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40,
     middle_hole_spacing: 40, thread: M8, thread_depth: 11, dynamic_rating: 43400, static_rating: 74400,
     roll_moment: 1350, pitch_moment: 883, yaw_moment: 883, pitch_moment_pair: 5780, yaw_moment_pair: 5780,
     mass: 0.83, seal_lengths: {V: 121, VV: 121, Z: 124, ZZ: 124}, code_fields: {stem: MXS30},
     lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXSG30, rail: LRX30R, form: square, height: 42, width: 60, length: 134, body_length: 91.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M8, thread_depth: 11, dynamic_rating: 53200, static_rating: 96700,
     roll_moment: 1750, pitch_moment: 1470, yaw_moment: 1470, pitch_moment_pair: 8740, yaw_moment_pair: 8740,
     mass: 1.05, seal_lengths: {V: 142, VV: 142, Z: 145, ZZ: 145}, code_fields: {stem: MXSG30},
     lengths_with: {bellows=fitted: {standard: 149}}}
  - {model: MXSL30, rail: LRX30R, form: square, height: 42, width: 60, length: 162, body_length: 119.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 80,
     middle_hole_spacing: 80, holes_along: 3, middle_holes: 3, thread: M8, thread_depth: 11,
     dynamic_rating: 65600, static_rating: 126000, roll_moment: 2290, pitch_moment: 2500, yaw_moment: 2500,
     pitch_moment_pair: 13600, yaw_moment_pair: 13600, mass: 1.37, seal_lengths: {V: 170, VV: 170, Z: 173,
     ZZ: 173}, code_fields: {stem: MXSL30}, lengths_with: {bellows=fitted: {standard: 177}}}
  - {model: MXS35, rail: LRX35R, form: square, height: 48, width: 70, length: 124, body_length: 78.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50,
     middle_hole_spacing: 50, thread: M8, thread_depth: 12, dynamic_rating: 58700, static_rating: 100000,
     roll_moment: 2170, pitch_moment: 1360, yaw_moment: 1360, pitch_moment_pair: 8470, yaw_moment_pair: 8470,
     mass: 1.22, seal_lengths: {V: 133, VV: 133, Z: 135, ZZ: 135}, code_fields: {stem: MXS35},
     lengths_with: {bellows=fitted: {standard: 131}}}
  - {model: MXSG35, rail: LRX35R, form: square, height: 48, width: 70, length: 152, body_length: 106.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72,
     middle_hole_spacing: 72, thread: M8, thread_depth: 12, dynamic_rating: 74200, static_rating: 135000,
     roll_moment: 2930, pitch_moment: 2440, yaw_moment: 2440, pitch_moment_pair: 13800,
     yaw_moment_pair: 13800, mass: 1.61, seal_lengths: {V: 161, VV: 161, Z: 163, ZZ: 163},
     code_fields: {stem: MXSG35}, lengths_with: {bellows=fitted: {standard: 159}}}
  - {model: MXS45, rail: LRX45R, form: square, height: 60, width: 86, length: 154, body_length: 99,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M10, thread_depth: 18, dynamic_rating: 95400, static_rating: 159000,
     roll_moment: 4430, pitch_moment: 2700, yaw_moment: 2700, pitch_moment_pair: 16800,
     yaw_moment_pair: 16800, mass: 2.37, seal_lengths: {V: 167, VV: 167, Z: 169, ZZ: 169},
     code_fields: {stem: MXS45}, lengths_with: {bellows=fitted: {standard: 163}}}
  - {model: MXSG45, rail: LRX45R, form: square, height: 60, width: 86, length: 194, body_length: 139,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80,
     middle_hole_spacing: 80, thread: M10, thread_depth: 18, dynamic_rating: 124000, static_rating: 223000,
     roll_moment: 6200, pitch_moment: 5220, yaw_moment: 5220, pitch_moment_pair: 29000,
     yaw_moment_pair: 29000, mass: 3.27, seal_lengths: {V: 207, VV: 207, Z: 209, ZZ: 209},
     code_fields: {stem: MXSG45}, lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MXS55, rail: LRX55R, form: square, height: 70, width: 100, length: 184, body_length: 120,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75,
     middle_hole_spacing: 75, thread: M12, thread_depth: 20, dynamic_rating: 148000, static_rating: 248000,
     roll_moment: 8040, pitch_moment: 5040, yaw_moment: 5040, pitch_moment_pair: 31100,
     yaw_moment_pair: 31100, mass: 3.96, seal_lengths: {V: 197, VV: 197, Z: 199, ZZ: 199},
     code_fields: {stem: MXS55}, lengths_with: {bellows=fitted: {standard: 193}}}
  - {model: MXSG55, rail: LRX55R, form: square, height: 70, width: 100, length: 238, body_length: 174,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95,
     middle_hole_spacing: 95, thread: M12, thread_depth: 20, dynamic_rating: 198000, static_rating: 359000,
     roll_moment: 11700, pitch_moment: 10400, yaw_moment: 10400, pitch_moment_pair: 57000,
     yaw_moment_pair: 57000, mass: 5.63, seal_lengths: {V: 251, VV: 251, Z: 253, ZZ: 253},
     code_fields: {stem: MXSG55}, lengths_with: {bellows=fitted: {standard: 247}}}
  - {model: MXN30, rail: LRX30R, form: flanged, height: 38, width: 90, length: 113, body_length: 70.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52,
     middle_hole_spacing: 44, thread: M10, through_hole: 8.5, flange_thickness: 10, dynamic_rating: 43400,
     static_rating: 74400, roll_moment: 1350, pitch_moment: 883, yaw_moment: 883, pitch_moment_pair: 5780,
     yaw_moment_pair: 5780, mass: 1.05, seal_lengths: {V: 121, VV: 121, Z: 124, ZZ: 124},
     code_fields: {stem: MXN30}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXNG30, rail: LRX30R, form: flanged, height: 38, width: 90, length: 134, body_length: 91.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52,
     middle_hole_spacing: 44, thread: M10, through_hole: 8.5, flange_thickness: 10, dynamic_rating: 53200,
     static_rating: 96700, roll_moment: 1750, pitch_moment: 1470, yaw_moment: 1470, pitch_moment_pair: 8740,
     yaw_moment_pair: 8740, mass: 1.38, seal_lengths: {V: 142, VV: 142, Z: 145, ZZ: 145},
     code_fields: {stem: MXNG30}, lengths_with: {bellows=fitted: {standard: 149}}}
  - {model: MXNL30, rail: LRX30R, form: flanged, height: 38, width: 90, length: 162, body_length: 119.4,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 80,
     middle_hole_spacing: 80, holes_along: 3, middle_holes: 3, thread: M10, through_hole: 8.5,
     flange_thickness: 10, dynamic_rating: 65600, static_rating: 126000, roll_moment: 2290,
     pitch_moment: 2500, yaw_moment: 2500, pitch_moment_pair: 13600, yaw_moment_pair: 13600, mass: 1.75,
     seal_lengths: {V: 170, VV: 170, Z: 173, ZZ: 173}, code_fields: {stem: MXNL30},
     lengths_with: {bellows=fitted: {standard: 177}}}
  - {model: MXN35, rail: LRX35R, form: flanged, height: 44, width: 100, length: 124, body_length: 78.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, through_hole: 8.5, flange_thickness: 13, dynamic_rating: 58700,
     static_rating: 100000, roll_moment: 2170, pitch_moment: 1360, yaw_moment: 1360, pitch_moment_pair: 8470,
     yaw_moment_pair: 8470, mass: 1.55, seal_lengths: {V: 133, VV: 133, Z: 135, ZZ: 135},
     code_fields: {stem: MXN35}, lengths_with: {bellows=fitted: {standard: 131}}}
  - {model: MXNG35, rail: LRX35R, form: flanged, height: 44, width: 100, length: 152, body_length: 106.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, through_hole: 8.5, flange_thickness: 13, dynamic_rating: 74200,
     static_rating: 135000, roll_moment: 2930, pitch_moment: 2440, yaw_moment: 2440, pitch_moment_pair: 13800,
     yaw_moment_pair: 13800, mass: 2.13, seal_lengths: {V: 161, VV: 161, Z: 163, ZZ: 163},
     code_fields: {stem: MXNG35}, lengths_with: {bellows=fitted: {standard: 159}}}
  - {model: MXNL35, rail: LRX35R, form: flanged, height: 44, width: 100, length: 184, body_length: 138.6,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 100,
     middle_hole_spacing: 100, holes_along: 3, middle_holes: 3, thread: M10, through_hole: 8.5,
     flange_thickness: 13, dynamic_rating: 90800, static_rating: 175000, roll_moment: 3800,
     pitch_moment: 4060, yaw_moment: 4060, pitch_moment_pair: 21300, yaw_moment_pair: 21300, mass: 2.71,
     seal_lengths: {V: 193, VV: 193, Z: 195, ZZ: 195}, code_fields: {stem: MXNL35},
     lengths_with: {bellows=fitted: {standard: 191}}}
  - {model: MXN45, rail: LRX45R, form: flanged, height: 52, width: 120, length: 154, body_length: 99,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, flange_thickness: 15, dynamic_rating: 95400,
     static_rating: 159000, roll_moment: 4430, pitch_moment: 2700, yaw_moment: 2700, pitch_moment_pair: 16800,
     yaw_moment_pair: 16800, mass: 2.58, seal_lengths: {V: 167, VV: 167, Z: 169, ZZ: 169}, nipple_part: JIS
     type 1, code_fields: {stem: MXN45}, lengths_with: {bellows=fitted: {standard: 163}}}
  - {model: MXNG45, rail: LRX45R, form: flanged, height: 52, width: 120, length: 194, body_length: 139,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, flange_thickness: 15, dynamic_rating: 124000,
     static_rating: 223000, roll_moment: 6200, pitch_moment: 5220, yaw_moment: 5220, pitch_moment_pair: 29000,
     yaw_moment_pair: 29000, mass: 3.73, seal_lengths: {V: 207, VV: 207, Z: 209, ZZ: 209}, nipple_part: JIS
     type 1, code_fields: {stem: MXNG45}, lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MXNL45, rail: LRX45R, form: flanged, height: 52, width: 120, length: 234, body_length: 179,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 120,
     middle_hole_spacing: 120, holes_along: 3, middle_holes: 3, thread: M12, through_hole: 10.5,
     flange_thickness: 15, dynamic_rating: 151000, static_rating: 287000, roll_moment: 7980,
     pitch_moment: 8560, yaw_moment: 8560, pitch_moment_pair: 44400, yaw_moment_pair: 44400, mass: 4.72,
     seal_lengths: {V: 247, VV: 247, Z: 249, ZZ: 249}, nipple_part: JIS type 1, code_fields: {stem: MXNL45},
     lengths_with: {bellows=fitted: {standard: 243}}}
  - {model: MXN55, rail: LRX55R, form: flanged, height: 63, width: 140, length: 184, body_length: 120,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, flange_thickness: 17, dynamic_rating: 148000,
     static_rating: 248000, roll_moment: 8040, pitch_moment: 5040, yaw_moment: 5040, pitch_moment_pair: 31100,
     yaw_moment_pair: 31100, mass: 4.61, seal_lengths: {V: 197, VV: 197, Z: 199, ZZ: 199},
     code_fields: {stem: MXN55}, lengths_with: {bellows=fitted: {standard: 193}}}
  - {model: MXNG55, rail: LRX55R, form: flanged, height: 63, width: 140, length: 238, body_length: 174,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, flange_thickness: 17, dynamic_rating: 198000,
     static_rating: 359000, roll_moment: 11700, pitch_moment: 10400, yaw_moment: 10400,
     pitch_moment_pair: 57000, yaw_moment_pair: 57000, mass: 6.94, seal_lengths: {V: 251, VV: 251, Z: 253,
     ZZ: 253}, code_fields: {stem: MXNG55}, lengths_with: {bellows=fitted: {standard: 247}}}
  - {model: MXNL55, rail: LRX55R, form: flanged, height: 63, width: 140, length: 292, body_length: 228,
     clearance: 9, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 150,
     middle_hole_spacing: 150, holes_along: 3, middle_holes: 3, thread: M14, through_hole: 12.5,
     flange_thickness: 17, dynamic_rating: 244000, static_rating: 470000, roll_moment: 15300,
     pitch_moment: 17700, yaw_moment: 17700, pitch_moment_pair: 90700, yaw_moment_pair: 90700, mass: 8.87,
     seal_lengths: {V: 305, VV: 305, Z: 307, ZZ: 307}, code_fields: {stem: MXNL55},
     lengths_with: {bellows=fitted: {standard: 301}}}
  - {model: MXNS30, rail: LRX30R, form: square, height: 38, width: 60, length: 113, body_length: 70.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40,
     middle_hole_spacing: 40, thread: M8, thread_depth: 8, dynamic_rating: 43400, static_rating: 74400,
     roll_moment: 1350, pitch_moment: 883, yaw_moment: 883, pitch_moment_pair: 5780, yaw_moment_pair: 5780,
     mass: 0.70, seal_lengths: {V: 121, VV: 121, Z: 124, ZZ: 124}, code_fields: {stem: MXNS30},
     lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MXNSG30, rail: LRX30R, form: square, height: 38, width: 60, length: 134, body_length: 91.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M8, thread_depth: 8, dynamic_rating: 53200, static_rating: 96700,
     roll_moment: 1750, pitch_moment: 1470, yaw_moment: 1470, pitch_moment_pair: 8740, yaw_moment_pair: 8740,
     mass: 0.90, seal_lengths: {V: 142, VV: 142, Z: 145, ZZ: 145}, code_fields: {stem: MXNSG30},
     lengths_with: {bellows=fitted: {standard: 149}}}
  - {model: MXNSL30, rail: LRX30R, form: square, height: 38, width: 60, length: 162, body_length: 119.4,
     clearance: 6.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 80,
     middle_hole_spacing: 80, holes_along: 3, middle_holes: 3, thread: M8, thread_depth: 8,
     dynamic_rating: 65600, static_rating: 126000, roll_moment: 2290, pitch_moment: 2500, yaw_moment: 2500,
     pitch_moment_pair: 13600, yaw_moment_pair: 13600, mass: 1.14, seal_lengths: {V: 170, VV: 170, Z: 173,
     ZZ: 173}, code_fields: {stem: MXNSL30}, note: "Its yaw moment of two blocks is printed as 136 000 N·m.
     Its pitch moment, and both moments of MXNL30, MXDL30 and MXL30, are 13 600 N·m.",
     lengths_with: {bellows=fitted: {standard: 177}}}
  - {model: MXNS35, rail: LRX35R, form: square, height: 44, width: 70, length: 124, body_length: 78.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50,
     middle_hole_spacing: 50, thread: M8, thread_depth: 9, dynamic_rating: 58700, static_rating: 100000,
     roll_moment: 2170, pitch_moment: 1360, yaw_moment: 1360, pitch_moment_pair: 8470, yaw_moment_pair: 8470,
     mass: 1.08, seal_lengths: {V: 133, VV: 133, Z: 135, ZZ: 135}, code_fields: {stem: MXNS35},
     lengths_with: {bellows=fitted: {standard: 131}}}
  - {model: MXNSG35, rail: LRX35R, form: square, height: 44, width: 70, length: 152, body_length: 106.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72,
     middle_hole_spacing: 72, thread: M8, thread_depth: 9, dynamic_rating: 74200, static_rating: 135000,
     roll_moment: 2930, pitch_moment: 2440, yaw_moment: 2440, pitch_moment_pair: 13800,
     yaw_moment_pair: 13800, mass: 1.42, seal_lengths: {V: 161, VV: 161, Z: 163, ZZ: 163},
     code_fields: {stem: MXNSG35}, lengths_with: {bellows=fitted: {standard: 159}}}
  - {model: MXNSL35, rail: LRX35R, form: square, height: 44, width: 70, length: 184, body_length: 138.6,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 100,
     middle_hole_spacing: 100, holes_along: 3, middle_holes: 3, thread: M8, thread_depth: 9,
     dynamic_rating: 90800, static_rating: 175000, roll_moment: 3800, pitch_moment: 4060, yaw_moment: 4060,
     pitch_moment_pair: 21300, yaw_moment_pair: 21300, mass: 1.81, seal_lengths: {V: 193, VV: 193, Z: 195,
     ZZ: 195}, code_fields: {stem: MXNSL35}, lengths_with: {bellows=fitted: {standard: 191}}}
  - {model: MXNS45, rail: LRX45R, form: square, height: 52, width: 86, length: 154, body_length: 99,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60,
     middle_hole_spacing: 60, thread: M10, thread_depth: 11, dynamic_rating: 95400, static_rating: 159000,
     roll_moment: 4430, pitch_moment: 2700, yaw_moment: 2700, pitch_moment_pair: 16800,
     yaw_moment_pair: 16800, mass: 1.84, seal_lengths: {V: 167, VV: 167, Z: 169, ZZ: 169}, nipple_part: JIS
     type 1, code_fields: {stem: MXNS45}, lengths_with: {bellows=fitted: {standard: 163}}}
  - {model: MXNSG45, rail: LRX45R, form: square, height: 52, width: 86, length: 194, body_length: 139,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80,
     middle_hole_spacing: 80, thread: M10, thread_depth: 11, dynamic_rating: 124000, static_rating: 223000,
     roll_moment: 6200, pitch_moment: 5220, yaw_moment: 5220, pitch_moment_pair: 29000,
     yaw_moment_pair: 29000, mass: 2.58, seal_lengths: {V: 207, VV: 207, Z: 209, ZZ: 209}, nipple_part: JIS
     type 1, code_fields: {stem: MXNSG45}, lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MXNSL45, rail: LRX45R, form: square, height: 52, width: 86, length: 234, body_length: 179,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 120,
     middle_hole_spacing: 120, holes_along: 3, middle_holes: 3, thread: M10, thread_depth: 11,
     dynamic_rating: 151000, static_rating: 287000, roll_moment: 7980, pitch_moment: 8560, yaw_moment: 8560,
     pitch_moment_pair: 44400, yaw_moment_pair: 44400, mass: 3.29, seal_lengths: {V: 247, VV: 247, Z: 249,
     ZZ: 249}, nipple_part: JIS type 1, code_fields: {stem: MXNSL45},
     lengths_with: {bellows=fitted: {standard: 243}}}
  - {model: MXNS55, rail: LRX55R, form: square, height: 63, width: 100, length: 184, body_length: 120,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75,
     middle_hole_spacing: 75, thread: M12, thread_depth: 15, dynamic_rating: 148000, static_rating: 248000,
     roll_moment: 8040, pitch_moment: 5040, yaw_moment: 5040, pitch_moment_pair: 31100,
     yaw_moment_pair: 31100, mass: 3.31, seal_lengths: {V: 197, VV: 197, Z: 199, ZZ: 199},
     code_fields: {stem: MXNS55}, lengths_with: {bellows=fitted: {standard: 193}}}
  - {model: MXNSG55, rail: LRX55R, form: square, height: 63, width: 100, length: 238, body_length: 174,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95,
     middle_hole_spacing: 95, thread: M12, thread_depth: 15, dynamic_rating: 198000, static_rating: 359000,
     roll_moment: 11700, pitch_moment: 10400, yaw_moment: 10400, pitch_moment_pair: 57000,
     yaw_moment_pair: 57000, mass: 4.83, seal_lengths: {V: 251, VV: 251, Z: 253, ZZ: 253},
     code_fields: {stem: MXNSG55}, lengths_with: {bellows=fitted: {standard: 247}}}
  - {model: MXNSL55, rail: LRX55R, form: square, height: 63, width: 100, length: 292, body_length: 228,
     clearance: 9, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 150,
     middle_hole_spacing: 150, holes_along: 3, middle_holes: 3, thread: M12, thread_depth: 15,
     dynamic_rating: 244000, static_rating: 470000, roll_moment: 15300, pitch_moment: 17700,
     yaw_moment: 17700, pitch_moment_pair: 90700, yaw_moment_pair: 90700, mass: 6.28, seal_lengths: {V: 305,
     VV: 305, Z: 307, ZZ: 307}, code_fields: {stem: MXNSL55}, lengths_with: {bellows=fitted: {standard: 301}}}
left_out:
  - {model: MXHC20, reason: "The table gives neither a thread nor the diameter of its holes."}
  - {model: MXH20, reason: "The table gives neither a thread nor the diameter of its holes."}
  - {model: MXHG20, reason: "The table gives neither a thread nor the diameter of its holes."}
  - {model: MXHL20, reason: "The table gives neither a thread nor the diameter of its holes."}
