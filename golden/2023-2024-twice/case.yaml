readings: {bonus_depreciation: twice}
