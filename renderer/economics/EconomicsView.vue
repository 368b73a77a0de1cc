<template>
  <main aria-label="Economics" />
</template>
