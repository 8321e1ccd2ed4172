/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The simulator: see Documentation/simulator.md. It shares no code or table
 * with the drivers, so that a misread datasheet has to be misread twice.
 */
#ifndef TEXTDISP_SIM_H
#define TEXTDISP_SIM_H

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/prandom.h>
#include <linux/seq_buf.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#define SIM_LINES	64
#define SIM_ARRAY_LINES	9
#define SIM_PINS	13
#define SIM_OUTPUTS	128
#define SIM_LIMITS	16
#define SIM_PWMS	2
#define SIM_NAME_SIZE	16
#define SIM_GLASS_SIZE	2048
#define SIM_FILM_SIZE	65536

/* Every model has its supply on pin 0. */
#define SIM_VDD		0
/* The time of an edge that there has not been */
#define SIM_LONG_AGO	(S64_MIN / 2)

struct sim_chip;

/**
 * struct sim_model - a kind of chip
 * @name: as given to "plug"
 * @pins: their names; pins that change together are seen in this order
 * @idle: the levels of pins that nothing has driven
 * @pulled_up: the pins that go high when the host lets go; the others keep their level
 * @size: of the model's state
 * @data: for the model's own use
 * @reset: power has come
 * @edge: a pin has changed; returns true if the glass may have too
 * @write: a chip on I2C takes the byte with this index in a write; likewise
 * @read: and gives one
 * @glass: says what can be seen
 * @wait: optional: time has passed
 * @sample: optional: the host reads a pin; returns false if the chip pulls it low
 * @spoil: optional: makes the state random
 * @command: optional: the model's own control commands
 * @state: optional: says what the chip holds
 */
struct sim_model {
	const char *name;
	const char *pins[SIM_PINS];
	unsigned long idle;
	unsigned long pulled_up;
	size_t size;
	const void *data;
	void (*reset)(struct sim_chip *chip);
	bool (*edge)(struct sim_chip *chip, unsigned int pin, bool level);
	bool (*write)(struct sim_chip *chip, unsigned int index, u8 byte);
	u8 (*read)(struct sim_chip *chip);
	void (*glass)(struct sim_chip *chip, struct seq_buf *out);
	void (*wait)(struct sim_chip *chip);
	bool (*sample)(struct sim_chip *chip, unsigned int pin);
	void (*spoil)(struct sim_chip *chip, struct rnd_state *rnd);
	int (*command)(struct sim_chip *chip, const char *verb, char *args);
	void (*state)(struct sim_chip *chip, struct seq_file *out);
};

enum sim_fault { SIM_NO_FAULT, SIM_STRAY, SIM_LOSE, SIM_CUT };

/* Counted since the last "reset", with times on the kernel's clock. */
struct sim_counts {
	unsigned int edges;
	unsigned int clocks;
	unsigned int selects;
	unsigned int calls;
	s64 call_ns;
	s64 first_ns;
	s64 last_ns;
	struct {
		const char *name;
		unsigned int count;
	} breaches[SIM_LIMITS];
};

/**
 * struct sim_chip - a chip on some of the controller's lines
 * @entry: in the controller's list
 * @sim: that controller
 * @dir: in debugfs
 * @name: of that directory
 * @model: what it is
 * @address: on the I2C bus, or 0. A model that takes no bytes is behind a PCF8574 there.
 * @line: for each pin, the bit of its line or of that chip's pin; or 0
 * @lines: all of those that are the controller's
 * @level: a bit for each pin
 * @driven: the pins that the host drives
 * @now: the chip's time, which stands still during GPIO calls
 * @skew: from the kernel's time to that
 * @changed: when each pin last did
 * @counts: for tests and the benchmark
 * @fault: what will go wrong
 * @fault_in: after this many more edges
 * @fault_pin: where, for a stray pulse
 * @wiring: LED chips: the name of what each output lights
 * @film: every look that the glass has had, or NULL
 * @film_len: bytes in @film
 * @film_last: where its last line starts
 * @state: the model's
 */
struct sim_chip {
	struct list_head entry;
	struct sim *sim;
	struct dentry *dir;
	char name[SIM_NAME_SIZE];
	const struct sim_model *model;
	unsigned int address;
	u64 line[SIM_PINS];
	u64 lines;
	unsigned long level;
	unsigned long driven;
	s64 now;
	s64 skew;
	s64 changed[SIM_PINS];
	struct sim_counts counts;
	enum sim_fault fault;
	unsigned int fault_in;
	unsigned int fault_pin;
	char wiring[SIM_OUTPUTS][8];
	char *film;
	size_t film_len;
	size_t film_last;
	u64 state[];
};

/**
 * struct sim - the GPIO controller
 * @gpio: as gpiolib sees it
 * @dev: the device
 * @dir: in debugfs
 * @access_us: how long each call sleeps, as on an I2C expander
 * @least_gap_ns: the least time that gpiolib takes between two calls
 * @mean_gap_ns: and the mean
 * @array_ns: how much longer it takes to get to a call that sets so many lines
 * @plug_lock: keeps plugging and unplugging apart
 * @lock: guards the rest, and every chip
 * @chips: what is plugged in
 * @outputs: the lines that are
 * @levels: what those are set to
 * @muxed: the lines that another function has
 * @write_only: lines cannot be read
 * @posted: a write lands only with the next call
 * @posted_mask: the lines of the write that is under way
 * @posted_levels: and their levels
 * @fail_after: calls that will still work
 * @fail_for: calls that will fail after those
 * @left_ns: when the last call returned
 * @gap_ns: the time between that one and the one before
 * @pwm: the duty cycle of each PWM in parts per thousand, as seen at its pin
 * @pwm_enabled: whether each runs
 */
struct sim {
	struct gpio_chip gpio;
	struct device *dev;
	struct dentry *dir;
	u32 access_us;
	s64 least_gap_ns;
	s64 mean_gap_ns;
	s64 array_ns[SIM_ARRAY_LINES + 1];
	struct mutex plug_lock;	/* see above */
	spinlock_t lock;	/* see above */
	struct list_head chips;
	u64 outputs;
	u64 levels;
	u64 muxed;
	bool write_only;
	bool posted;
	u64 posted_mask;
	u64 posted_levels;
	unsigned int fail_after;
	unsigned int fail_for;
	s64 left_ns;
	s64 gap_ns;
	unsigned int pwm[SIM_PWMS];
	bool pwm_enabled[SIM_PWMS];
};

static inline bool sim_level(const struct sim_chip *chip, unsigned int pin)
{
	return chip->level & BIT(pin);
}

/* gpio.c */
void sim_write_lines(struct sim *sim, u64 mask, u64 levels);
int sim_add_gpio(struct sim *sim);

/* calibrate.c */
int sim_calibrate(struct sim *sim);

/* pwm.c */
int sim_add_pwm(struct sim *sim);

/* i2c.c */
#if IS_ENABLED(CONFIG_I2C)
int sim_add_i2c(struct sim *sim);
#else
static inline int sim_add_i2c(struct sim *sim)
{
	return 0;
}
#endif

/* spi.c */
#if IS_ENABLED(CONFIG_SPI_MASTER)
int sim_add_spi(struct sim *sim);
#else
static inline int sim_add_spi(struct sim *sim)
{
	return 0;
}
#endif

/* chip.c */
void sim_chip_reset(struct sim_chip *chip);
enum sim_fault sim_chip_count_edge(struct sim_chip *chip);
void sim_chip_wait(struct sim_chip *chip, s64 until);
void sim_chip_set_clock(struct sim_chip *chip, s64 kernel_ns);
void sim_chip_set_pin(struct sim_chip *chip, unsigned int pin, bool level);
void sim_chip_let_go(struct sim_chip *chip, unsigned int pin);
bool sim_chip_sample(struct sim_chip *chip, unsigned int pin);
void sim_chip_cut_power(struct sim_chip *chip);
void sim_chip_glass(struct sim_chip *chip, char text[SIM_GLASS_SIZE]);
void sim_chip_film(struct sim_chip *chip);
void sim_breach(struct sim_chip *chip, const char *name);
void sim_limit(struct sim_chip *chip, const char *name, s64 since, s64 least_ns);

/* commands.c */
char *sim_word(char **text);
int sim_number(char **text, unsigned int max, unsigned int *value);
ssize_t sim_run(struct file *file, const char __user *buf, size_t count,
		int (*run)(void *data, const char *verb, char *args));
int sim_find_pin(const struct sim_model *model, const char *name);
int sim_chip_command(struct sim_chip *chip, const char *verb, char *args);

/* chip-files.c */
void sim_add_chip_files(struct sim_chip *chip);

/* plug.c */
int sim_plug(struct sim *sim, char *args);
void sim_unplug_all(struct sim *sim);

/* debugfs.c */
int sim_add_debugfs(struct sim *sim, struct dentry *root);

/* panel.c */
int sim_panel_wire(struct sim_chip *chip, char *names);
void sim_panel_glass(struct sim_chip *chip, const unsigned long *lit, bool grids,
		     struct seq_buf *out);

#endif
