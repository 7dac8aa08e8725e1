"""Why a task is due, and what is wrong with a routine or a log entry."""

from bearing_desktop.messages.language import N_

TEXTS = {
    "task_postponed": N_("Postponed on {day}: {reason}."),
    "task_brought_forward": N_("Brought forward on {day}: {reason}."),
    "task_doubtful": N_("Doubtful: this rests on a check that the bearing does not pass."),
    "task_needs_fitting_date": N_("Enter the date on which the bearing was installed."),
    "task_at_fixed_interval": N_("Counted from {fitted}."),
    "task_at_share": N_("Due at {percent} % of that life: {running_h} h from {fitted}."),
    "task_far_off": N_("Over {years} years away, so it has no date. Inspections carry on."),
    "task_standby": N_("The machine runs no hours, so there is no date. Inspections carry on."),
    "task_taken_as_sealed": N_("Taken as sealed for life."),
    "task_taken_as_greased": N_("Grease lubrication is assumed."),
    "task_temperature_assumed": N_("The temperature is assumed."),
    "task_regreasing_needs_data": N_("Enter a known bearing and its speed, or add a regreasing routine."),
    "task_regreasing_out_of_range": N_(
        "The regreasing formula does not apply here. Ask the maker, and add a regreasing routine."
    ),
    "task_has_shields": N_(
        "This bearing has shields. If it is not regreased, open it in the load form "
        "and set Lubrication to “Sealed for life”."
    ),
    "task_likeliest_reason": N_("Likeliest reason: {reason}"),
    "task_once": N_("To be done once."),
    "task_counted_from": N_("Counted from {day}."),
    "task_first_time": N_("Not yet recorded as done."),
    "investigate_early_failure": N_("A bearing failed on {day}, at under a third of its rated life."),
    "investigate_temperature": N_("{value:plain} °C on {day} is past the alarm limit of {limit:plain} °C."),
    "investigate_vibration": N_("{value:plain} mm/s on {day} is past the alarm limit of {limit:plain} mm/s."),
    "investigate_noise": N_("Severe noise was heard on {day}."),
    "regreasing_must_repeat": N_("Regreasing repeats. Choose an interval."),
    "regreasing_routine_exists": N_("There is a regreasing routine for this already. Edit that one."),
    "single_task_needs_date": N_("Enter the day on which it is due."),
    "move_reason_needed": N_("Enter the reason."),
    "move_into_past": N_("Enter today or a later day."),
    "move_not_later": N_("Enter a day after the present due date, {due}."),
    "move_not_earlier": N_("Enter a day before the present due date, {due}."),
    "move_far_off": N_("That puts it off by {years} years. Check the year, or tick the box if you mean it."),
    "move_without_date": N_("A task without a date cannot be postponed."),
}
