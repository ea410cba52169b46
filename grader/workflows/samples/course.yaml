# The gradebook of this folder. Each of its folders is one assignment.
name: Theory of Machines
scale: 10
# Only the proportions matter. Add a line for each exam.
weights: {}

# drop_lowest: 2          # leaves out each student's lowest marks
# never_drop: [exam]
