readings: {point_2_elcc: twice}
