"""What is wrong with a value or a JSON file."""

from bearing_desktop.messages.language import N_

TEXTS = {
    "must_be_above": N_("{value:plain} is out of range. Enter more than {low:plain}, up to {high:plain}."),
    "must_be_between": N_("{value:plain} is out of range. Enter {low:plain} to {high:plain}."),
    "must_be_object": N_("Write an object here: keys and values between curly brackets."),
    "must_be_list": N_("Write a list here: values between square brackets."),
    "must_be_one_of": N_("Use one of: {choices}."),
    "must_be_number": N_("Write a number here, with a decimal point and without quotes."),
    "must_be_whole": N_("Enter a whole number."),
    "must_be_true_or_false": N_("Write true or false here, without quotes."),
    "must_be_text": N_("Write a text here, between quotes."),
    "unknown_key": N_("This key is not known. Use one of: {known}."),
    "missing_key": N_("This value is needed. Add it."),
    "name_empty": N_("Enter a name."),
    "designation_empty": N_("Enter the bearing's designation."),
    "number_needed": N_("Enter a number."),
    "number_has_two_readings": N_(
        "{text} can be read two ways. Write {large:plain}, or {small} for decimals."
    ),
    "name_taken": N_("There is already one called {name}. Choose another name."),
    "outside_not_above_bore": N_("The outside diameter must be larger than the bore, {bore_mm:plain} mm."),
    "viscosity_40_needed": N_("Give the viscosity at 40 °C too, or the ISO VG grade."),
    "viscosity_not_falling": N_(
        "The viscosity at 100 °C must be below that at 40 °C, {cold:plain} mm²/s. Are the two swapped?"
    ),
    "contamination_given_twice": N_("Give the contamination one way only: by number, level or Annex A."),
    "duty_empty": N_("Give at least one duty step, with its load and speed."),
    "time_shares_zero": N_("Give at least one step a share of the time above zero."),
}
